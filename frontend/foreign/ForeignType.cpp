#include "frontend/foreign/ForeignType.h"

#include "frontend/expander/Expander.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/collections/NumericVectors.h"
#include "runtime/io/Printer.h"

namespace lispc {
namespace {

using Kind = ForeignType::Kind;

struct NamedType {
  std::string_view name;
  Kind kind;
  CType representation;
};

constexpr NamedType namedTypes[] = {
    {"void", Kind::Void, CType::Void},
    {"bool", Kind::Boolean, CType::Uint8},
    {"int8", Kind::Integer, CType::Int8},
    {"uint8", Kind::Integer, CType::Uint8},
    {"int16", Kind::Integer, CType::Int16},
    {"uint16", Kind::Integer, CType::Uint16},
    {"int32", Kind::Integer, CType::Int32},
    {"uint32", Kind::Integer, CType::Uint32},
    {"int64", Kind::Integer, CType::Int64},
    {"uint64", Kind::Integer, CType::Uint64},
    {"int", Kind::Integer, CType::Int32},
    {"unsigned", Kind::Integer, CType::Uint32},
    {"long", Kind::Integer, CType::Int64},
    {"unsigned-long", Kind::Integer, CType::Uint64},
    {"size", Kind::Integer, CType::Uint64},
    {"float", Kind::Real, CType::Float},
    {"double", Kind::Real, CType::Double},
    {"pointer", Kind::Pointer, CType::Address},
    {"string", Kind::String, CType::Address},
    {"bytevector", Kind::Bytevector, CType::Address},
    {"u8vector", Kind::Bytevector, CType::Address},
};

/// The names of types are not bound as identifiers, so only the spelling counts.
bool isSpelled(const Form &form, std::string_view name) {
  return form.isIdentifier() && symbolName(baseSymbol(form.datum)) == name;
}

[[noreturn]] void refuseUnknownType(const Form &form) {
  static constexpr DiagnosticKind unknown{"unknown-c-type", "unknown C type {}"};
  std::string names = "the types are ";
  for (const NamedType &type : namedTypes)
    names.append(type.name).append(", ");
  for (const ElementKind &elements : elementKinds)
    names.append(elements.tag).append("vector, ");
  Diagnostic(form.location, unknown, {stripAliases(form.datum)})
      .note({}, names + "(maybe TYPE) and (callback (TYPE ...) TYPE)")
      .raise();
}

[[noreturn]] void refuseType(const Form &form, const std::string &reason) {
  static constexpr DiagnosticKind misplaced{"misplaced-c-type", "{} cannot stand here: {}"};
  raiseCompileError(form.location, misplaced, {stripAliases(form.datum), reason});
}

// (maybe type), (callback (type ...) type) or a name
ForeignType parseAnyType(const Use &use, const Form &form) {
  if (form.isPair() && isSpelled(form.first(), "maybe")) {
    const Form inner = use.list(form, 2, 2)[1];
    if (inner.isPair() && isSpelled(inner.first(), "maybe"))
      use.reject(inner);
    ForeignType type = parseAnyType(use, inner);
    if (type.representation != CType::Address)
      refuseType(inner, "it has no null value");
    type.isOptional = true;
    return type;
  }
  if (form.isPair() && isSpelled(form.first(), "callback")) {
    const NestingGuard guard(form.location);
    const Forms parts = use.list(form, 3, 3);
    return {Kind::Callback, CType::Address, false,
            &ForeignFunctionType::parse(use, parts[1], parts[2], true)};
  }
  for (const NamedType &type : namedTypes)
    if (isSpelled(form, type.name))
      return {type.kind, type.representation};
  for (const ElementKind &elements : elementKinds)
    if (isSpelled(form, std::string(elements.tag) + "vector"))
      return {.kind = Kind::NumericVector, .representation = CType::Address, .elements = &elements};
  refuseUnknownType(form);
}

Form checkInteger(CType type, const Form &who, const Form &variable) {
  const auto [lowest, highest] = boundsOf(type);
  const Value expectation =
      makeString("an exact integer from " + toText(lowest) + " to " + toText(highest));
  return generateCall(isFixnum(highest) ? "%c-integer" : "%c-wide-integer",
                      {who, variable, lowest, highest, expectation});
}

Form convertPresent(const ForeignType &type, const Form &who, const Form &variable) {
  switch (type.kind) {
  case Kind::Void:
    return variable;
  case Kind::Integer:
    return checkInteger(type.representation, who, variable);
  case Kind::Real:
    return generateCall("%c-real", {who, variable});
  case Kind::Boolean:
    return generateCall("%c-boolean", {who, variable});
  case Kind::Pointer:
    return generateCall("%c-address", {who, variable});
  case Kind::String:
    return generateCall("%c-string", {who, variable});
  case Kind::Bytevector:
    return generateCall("%c-bytevector", {who, variable});
  case Kind::NumericVector:
    return generateCall("%c-numbers",
                        {who, variable, fixnum(static_cast<char>(type.elements->type)),
                         makeString("a vector of " + std::string(type.elements->tag))});
  case Kind::Callback:
    break;
  }
  return generateCall("%c-procedure", {who, variable});
}

/// What C makes of an argument that matches `...`.
CType promote(CType type) {
  if (type == CType::Float)
    return CType::Double;
  return sizeOf(type) < sizeOf(CType::Int32) ? CType::Int32 : type;
}

} // namespace

Form generate(std::initializer_list<Form> leading, FormSpan trailing) {
  return makeForm(generatedLocation, leading, trailing);
}

Form generateCall(std::string_view name, std::initializer_list<Form> leading, FormSpan trailing) {
  return generate({systemName(name)}, generate(leading, trailing).elements());
}

ForeignType ForeignType::parse(const Use &use, const Form &form, Crossing crossing) {
  const ForeignType type = parseAnyType(use, form);
  if (type.kind == Kind::Void && crossing != Crossing::Result &&
      crossing != Crossing::CallbackResult)
    refuseType(form, "only a function's result can be void");
  const bool isCopied =
      type.kind == Kind::String && (crossing == Crossing::Result || crossing == Crossing::FromC);
  if ((type.isLent() || type.kind == Kind::Callback) && !isCopied && crossing != Crossing::Argument)
    refuseType(form, "C can have one only as the argument of a call; use pointer");
  return type;
}

Form ForeignType::toC(const Form &who, const Form &variable) const {
  const Form converted = convertPresent(*this, who, variable);
  return isOptional ? generateCall("if", {variable, converted, fixnum(0)}) : converted;
}

Form ForeignType::fromC(const Form &expression) const {
  switch (kind) {
  case Kind::Void:
    return generateCall("begin", {expression, unspecified});
  case Kind::Boolean:
    return generateCall("%c->boolean", {expression});
  case Kind::Pointer:
    return generateCall("%address->pointer", {expression});
  case Kind::String:
    return generateCall("%c->string", {expression});
  default:
    return expression;
  }
}

const ForeignFunctionType &ForeignFunctionType::parse(const Use &use, const Form &parameters,
                                                      const Form &result, bool isCallback) {
  auto &function = *create<ForeignFunctionType>();
  function.result =
      ForeignType::parse(use, result, isCallback ? Crossing::CallbackResult : Crossing::Result);
  std::string letters(1, static_cast<char>(function.result.representation));
  bool isVariadic = false;
  for (const Form &parameter : use.list(parameters)) {
    if (isSpelled(parameter, "...")) {
      if (isCallback || std::exchange(isVariadic, true))
        refuseType(parameter, "it may come once, among the parameters of a C function");
      letters += variadicMark;
      continue;
    }
    if (function.parameters.size() == maximumForeignArity)
      refuseType(parameter,
                 "a C function may have " + std::to_string(maximumForeignArity) + " parameters");
    function.parameters.push_back(
        ForeignType::parse(use, parameter, isCallback ? Crossing::FromC : Crossing::Argument));
    const CType type = function.parameters.back().representation;
    letters += static_cast<char>(isVariadic ? promote(type) : type);
  }
  function.signature = intern(letters);
  return function;
}

Form ForeignFunctionType::makeCallback(const Form &who, const Form &procedure) const {
  Forms names;
  Forms arguments;
  for (const ForeignType &parameter : parameters)
    arguments.push_back(parameter.fromC(names.emplace_back(freshName("argument"))));
  const Form value = freshName("value");
  const Form binding = generate({value, generate({procedure}, arguments)});
  const Form body = generateCall("let", {generate({binding}), result.toC(who, value)});
  return generateCall("%make-callback",
                      {quoteForm(signature), generateCall("lambda", {generate({}, names), body}),
                       systemName("%leave-winds!")});
}

} // namespace lispc
