// The C types that a program can name, and the code that converts values to and from them.
#pragma once

#include "frontend/expander/SpecialForms.h"
#include "runtime/foreign/Signature.h"

namespace lispc {

/// Where a value crosses, which limits its type: Lisp can lend C an object only for one call.
enum class Crossing : uint8_t { Argument, Result, CallbackResult, FromC, ToC };

struct ElementKind;
struct ForeignFunctionType;

struct ForeignType {
  enum class Kind : uint8_t {
    Void,
    Integer,
    Real,
    Boolean,
    Pointer,
    String,
    Bytevector,
    NumericVector,
    Callback
  };

  /// Raises a CompileError unless the form names a type that can cross in that way.
  static ForeignType parse(const Use &use, const Form &form, Crossing crossing);

  /// Code that checks the variable and gives its value as C takes it. That of a callback is still
  /// the procedure. `who` is the quoted name for errors.
  Form toC(const Form &who, const Form &variable) const;
  Form fromC(const Form &expression) const;

  /// Whether C gets the address of a Lisp object.
  bool isLent() const {
    return kind == Kind::String || kind == Kind::Bytevector || kind == Kind::NumericVector;
  }

  Kind kind;
  CType representation;
  /// Whether #f passes, as the null pointer.
  bool isOptional = false;
  const ForeignFunctionType *callback = nullptr;
  const ElementKind *elements = nullptr;
};

struct ForeignFunctionType {
  static const ForeignFunctionType &parse(const Use &use, const Form &parameters,
                                          const Form &result, bool isCallback);

  /// Code that makes a C function of this type from the procedure in a variable, and gives its
  /// address.
  Form makeCallback(const Form &who, const Form &procedure) const;

  HeapVector<ForeignType> parameters;
  ForeignType result;
  /// As in runtime/foreign/Signature.h.
  Value signature;
};

/// A form that counts as library code, so that an error in it is located at the program's call.
Form generate(std::initializer_list<Form> leading, FormSpan trailing = {});

/// Such a form whose head is a built-in.
Form generateCall(std::string_view name, std::initializer_list<Form> leading,
                  FormSpan trailing = {});

} // namespace lispc
