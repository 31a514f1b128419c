#include "frontend/foreign/ForeignType.h"

#include "frontend/expander/Expander.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/collections/NumericVectors.h"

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

[[noreturn]] void refuseUnknownType(const Form &form) {
  static constexpr DiagnosticKind unknown{"unknown-c-type", "unknown C type {}"};
  std::string names = "the types are ";
  for (const NamedType &type : namedTypes)
    names.append(type.name).append(", ");
  for (const ElementKind &elements : elementKinds)
    names.append(elements.tag).append("vector, ");
  Diagnostic(form.location, unknown, {stripAliases(form.datum)})
      .note({}, names + "(maybe TYPE), (callback (TYPE ...) TYPE), and a STRUCT or (pointer "
                        "STRUCT) that define-foreign-struct has defined before")
      .raise();
}

std::optional<ForeignType> findBuiltInType(const Form &form) {
  for (const NamedType &type : namedTypes)
    if (isSpelled(form, type.name))
      return ForeignType{type.kind, type.representation};
  for (const ElementKind &elements : elementKinds)
    if (isSpelled(form, std::string(elements.tag) + "vector"))
      return ForeignType{
          .kind = Kind::NumericVector, .representation = CType::Address, .elements = &elements};
  return std::nullopt;
}

const StructureLayout *findStructure(const Use &use, const Form &name) {
  const StructureLayout *layout = StructureLayout::find(name, use.environment);
  if (layout == nullptr)
    refuseUnknownType(name);
  return layout;
}

/// Only an argument can lend C a structure of Lisp's. Elsewhere it is a plain pointer, so a field
/// may name the structure that it is in.
ForeignType parseStructurePointer(const Use &use, const Form &name, Crossing crossing) {
  if (ForeignType::isBuiltInName(use.identifier(name)))
    refuseType(name, "only a structure can be named after pointer");
  if (crossing != Crossing::Argument)
    return {Kind::Pointer, CType::Address};
  return {.kind = Kind::StructurePointer,
          .representation = CType::Address,
          .structure = findStructure(use, name)};
}

// (maybe type), (callback (type ...) type), (pointer structure), (text count) or a name
ForeignType parseAnyType(const Use &use, const Form &form, Crossing crossing) {
  if (form.isPair() && isSpelled(form.first(), "maybe")) {
    const Form inner = use.list(form, 2, 2)[1];
    if (inner.isPair() && isSpelled(inner.first(), "maybe"))
      use.reject(inner);
    ForeignType type = parseAnyType(use, inner, crossing);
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
  if (form.isPair() && isSpelled(form.first(), "pointer"))
    return parseStructurePointer(use, use.list(form, 2, 2)[1], crossing);
  if (form.isPair() && isSpelled(form.first(), "text"))
    return {.kind = Kind::Text,
            .representation = CType::Structure,
            .textBytes = parseCount(use.list(form, 2, 2)[1])};
  if (const std::optional<ForeignType> type = findBuiltInType(form))
    return *type;
  return {.kind = Kind::Structure,
          .representation = CType::Structure,
          .structure = findStructure(use, form)};
}

/// What C makes of an argument that matches `...`.
CType promote(CType type) {
  if (type == CType::Float)
    return CType::Double;
  return sizeOf(type) < sizeOf(CType::Int32) ? CType::Int32 : type;
}

std::string lettersInSignature(const ForeignType &type, const Form &form) {
  if (type.kind == Kind::Text)
    refuseType(form, "C passes no array by value; use string");
  std::string letters = type.letters();
  if (letters.empty())
    refuseType(form, "it is too large to pass by value; pass a pointer to it");
  return letters;
}

/// Takes the wrapper off (with-errno type).
Form parseErrnoRequest(const Use &use, const Form &result, bool isCallback, bool &givesErrno) {
  givesErrno = result.isPair() && isSpelled(result.first(), "with-errno");
  if (givesErrno && isCallback)
    refuseType(result, "only the result of a C function comes with errno");
  return givesErrno ? use.list(result, 2, 2)[1] : result;
}

} // namespace

bool isSpelled(const Form &form, std::string_view name) {
  return form.isIdentifier() && symbolName(baseSymbol(form.datum)) == name;
}

void refuseType(const Form &form, const std::string &reason) {
  static constexpr DiagnosticKind misplaced{"misplaced-c-type", "{} cannot stand here: {}"};
  raiseCompileError(form.location, misplaced, {stripAliases(form.datum), reason});
}

size_t parseCount(const Form &form) {
  if (!isFixnum(form.datum) || fixnumValue(form.datum) < 1 ||
      toIndex(form.datum) > largestStructure)
    refuseType(form, "the length of an array is an integer from 1 to 2^30");
  return toIndex(form.datum);
}

bool ForeignType::isBuiltInName(const Form &form) { return findBuiltInType(form).has_value(); }

ForeignType ForeignType::parse(const Use &use, const Form &form, Crossing crossing) {
  const ForeignType type = parseAnyType(use, form, crossing);
  if (type.kind == Kind::Void && crossing != Crossing::Result &&
      crossing != Crossing::CallbackResult)
    refuseType(form, "only a function's result can be void");
  const bool isCopied =
      type.kind == Kind::String &&
      (crossing == Crossing::Result || crossing == Crossing::FromC || crossing == Crossing::Field);
  if ((type.isLent() || type.kind == Kind::Callback) && !isCopied && crossing != Crossing::Argument)
    refuseType(form, "C can have one only as the argument of a call; use pointer");
  return type;
}

size_t ForeignType::size() const {
  if (kind == Kind::Structure)
    return structure->size;
  return kind == Kind::Text ? textBytes : sizeOf(representation);
}

size_t ForeignType::alignment() const {
  if (kind == Kind::Structure)
    return structure->alignment;
  return kind == Kind::Text ? 1 : sizeOf(representation);
}

std::string ForeignType::letters() const {
  if (kind == Kind::Structure)
    return std::string(structure->letters);
  if (kind == Kind::Text)
    return std::string(textBytes <= largestStructureByValue ? textBytes : 0,
                       static_cast<char>(CType::Uint8));
  return {static_cast<char>(representation)};
}

const ForeignFunctionType &ForeignFunctionType::parse(const Use &use, const Form &parameters,
                                                      const Form &result, bool isCallback) {
  auto &function = *create<ForeignFunctionType>();
  const Form bare = parseErrnoRequest(use, result, isCallback, function.givesErrno);
  function.result =
      ForeignType::parse(use, bare, isCallback ? Crossing::CallbackResult : Crossing::Result);
  std::string letters = lettersInSignature(function.result, bare);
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
    ForeignType passed = function.parameters.back();
    if (isVariadic)
      passed.representation = promote(passed.representation);
    letters += lettersInSignature(passed, parameter);
  }
  function.signature = intern(letters);
  return function;
}

} // namespace lispc
