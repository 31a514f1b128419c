// The C types that a program can name, and the code that converts values to and from them.
#pragma once

#include "frontend/expander/SpecialForms.h"
#include "runtime/foreign/Signature.h"

namespace lispc {

/// Where a value crosses, which limits its type: Lisp can lend C an object only for one call.
enum class Crossing : uint8_t { Argument, Result, CallbackResult, FromC, ToC, Field };

/// In bytes. The first bounds the letters of a signature too.
inline constexpr size_t largestStructureByValue = size_t{64} << 10;
inline constexpr size_t largestStructure = size_t{1} << 30;

struct ElementKind;
struct ForeignFunctionType;

/// What `define-foreign-struct` has found out about a structure.
struct StructureLayout {
  /// Nothing unless the identifier names a structure there.
  static const StructureLayout *find(const Form &identifier, Environment &environment);
  /// Code that gives the identifier that meaning.
  Form define(const Form &identifier) const;
  /// A call of the library, with the name and the size as its last arguments.
  Form call(std::string_view helper, std::initializer_list<Form> leading) const;

  Value name;
  size_t size;
  size_t alignment;
  /// For a signature. Empty if the structure is too large to pass by value.
  std::string_view letters;
  /// A list with a pair of the name and the offset of each field.
  Value offsets;
};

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
    Callback,
    Structure,
    StructurePointer,
    /// An array of `char` in a structure, which holds text up to a zero byte.
    Text,
  };

  static bool isBuiltInName(const Form &form);

  /// Raises a CompileError unless the form names a type that can cross in that way.
  static ForeignType parse(const Use &use, const Form &form, Crossing crossing);

  /// Code that checks the variable and gives its value as C takes it. That of a callback is still
  /// the procedure. `who` is the quoted name for errors.
  Form toC(const Form &who, const Form &variable) const;
  Form fromC(const Form &expression) const;

  /// Code that reads a value of this type from memory, or stores one that `toC` has given.
  Form load(SourceLocation location, const Form &who, const Form &place, const Form &offset) const;
  Form store(SourceLocation location, const Form &who, const Form &place, const Form &offset,
             const Form &value) const;

  /// Whether C gets the address of a Lisp object.
  bool isLent() const {
    return kind == Kind::String || kind == Kind::Bytevector || kind == Kind::NumericVector ||
           kind == Kind::StructurePointer;
  }

  size_t size() const;
  size_t alignment() const;
  /// Its part of a signature, or nothing if it is too large for one.
  std::string letters() const;

  Kind kind;
  CType representation;
  /// Whether #f passes, as the null pointer.
  bool isOptional = false;
  const ForeignFunctionType *callback = nullptr;
  const ElementKind *elements = nullptr;
  const StructureLayout *structure = nullptr;
  size_t textBytes = 0;
};

struct ForeignFunctionType {
  static const ForeignFunctionType &parse(const Use &use, const Form &parameters,
                                          const Form &result, bool isCallback);

  /// Code that makes a C function of this type from the procedure in a variable, and gives its
  /// address.
  Form makeCallback(const Form &who, const Form &procedure) const;

  HeapVector<ForeignType> parameters;
  ForeignType result;
  /// Whether the procedure gives errno as a further value.
  bool givesErrno = false;
  /// As in runtime/foreign/Signature.h.
  Value signature;
};

/// The names of types are not bound as identifiers, so only the spelling counts.
bool isSpelled(const Form &form, std::string_view name);

[[noreturn]] void refuseType(const Form &form, const std::string &reason);

/// The length of an array, as in (text 65).
size_t parseCount(const Form &form);

/// A form that counts as library code, so that an error in it is located at the program's call.
Form generate(std::initializer_list<Form> leading, FormSpan trailing = {});

/// Such a form whose head is a built-in.
Form generateCall(std::string_view name, std::initializer_list<Form> leading,
                  FormSpan trailing = {});

} // namespace lispc
