#include "frontend/program/KnownValues.h"

#include "runtime/core/Objects.h"

#include <algorithm>

namespace lispc {
namespace {

bool isAmong(const Primitive &primitive, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, primitive.name) != names.end();
}

/// The row of a variadic primitive gives no types.
TypeSet neededType(const Primitive &primitive, size_t index) {
  if (isAmong(primitive, {"string-append"}))
    return types::String;
  return isAmong(primitive, {"vector-append"}) ? types::Vector : primitive.parameter(index);
}

std::string wrongType(Value who, const std::string &expectation, const KnownValue &actual) {
  // The finer kinds of number mean nothing in most dialects.
  const bool needsNoDetail = actual.type.within(types::Number) &&
                             expectation.find("integer") == std::string::npos &&
                             expectation.find("number") == std::string::npos;
  return "'" + std::string(symbolName(who)) + "' needs " + expectation + ", but gets " +
         describe(needsNoDetail ? types::Number : actual.type);
}

/// The library's own checks end in (%raise-wrong-type who expectation actual).
std::string failedCheck(const KnownValues &arguments) {
  if (!arguments[0].constant || !arguments[1].constant || arguments[2].type == types::Any)
    return "";
  return wrongType(*arguments[0].constant, toUtf8(*arguments[1].constant), arguments[2]);
}

std::string badIndex(Value who, const KnownValue &sequence, const KnownValue &index) {
  if (!index.type.overlaps(types::Index))
    return wrongType(who, "a non-negative integer as the index", index);
  if (!sequence.length || !index.constant || toIndex(*index.constant) < *sequence.length)
    return "";
  return "the index " + std::to_string(toIndex(*index.constant)) + " is out of range for " +
         describe(sequence.type) + " of length " + std::to_string(*sequence.length);
}

KnownValue testType(TypeSet type, TypeSet tested) {
  if (type.within(tested) || !type.overlaps(tested))
    return KnownValue::of(boolean(type.within(tested)));
  return {types::Boolean};
}

} // namespace

KnownValue KnownValue::of(Value constant) {
  KnownValue known{typeOf(constant), constant};
  if (constant.is<Vector>())
    known.length = constant.as<Vector>().size();
  else if (constant.is<String>())
    known.length = constant.as<String>().size();
  else if (constant.is<Bytevector>())
    known.length = constant.as<Bytevector>().size();
  return known;
}

std::string certainFailureOf(const core::Expression &call, const KnownValues &arguments) {
  const Primitive &primitive = *call.primitive;
  for (size_t index = 0; index < arguments.size(); ++index)
    if (const TypeSet needed = neededType(primitive, index);
        !arguments[index].type.overlaps(needed))
      return wrongType(call.value, describe(needed), arguments[index]);
  if (isAmong(primitive, {"%raise-wrong-type"}))
    return failedCheck(arguments);
  if (isAmong(primitive, {"%divide", "quotient", "remainder", "modulo"}))
    return arguments[1].constant == fixnum(0) ? "it divides by zero" : "";
  if (isAmong(primitive, {"vector-ref", "vector-set!", "string-ref", "string-set!",
                          "bytevector-u8-ref", "bytevector-u8-set!"}))
    return badIndex(call.value, arguments[0], arguments[1]);
  return "";
}

KnownValue resultOf(const Primitive &primitive, const KnownValues &arguments) {
  if (primitive.kind == PrimitiveKind::TypeTest)
    return testType(arguments[0].type, primitive.tested);
  if (isAmong(primitive, {"%record-of?"}) && !arguments[0].type.overlaps(types::Record))
    return KnownValue::of(falseValue);
  if (isAmong(primitive, {"vector"}))
    return {.type = types::Vector, .length = arguments.size()};
  if (isAmong(primitive, {"%make-vector"}) && arguments[0].constant)
    return {.type = types::Vector, .length = toIndex(*arguments[0].constant)};
  if (isAmong(primitive, {"list"}))
    return {arguments.empty() ? types::Null : types::Pair};
  return {primitive.result};
}

} // namespace lispc
