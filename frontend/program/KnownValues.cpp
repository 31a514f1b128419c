#include "frontend/program/KnownValues.h"

#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

namespace lispc {
namespace {

TypeSet neededType(const Primitive &primitive, size_t index) {
  return primitive.kind == PrimitiveKind::Variadic ? primitive.element : primitive.parameter(index);
}

/// The message for a wrong type. `wanted` is the set that the failed test accepts, and
/// `expectation` describes it in words.
std::string wrongType(Value who, TypeSet wanted, const std::string &expectation,
                      const KnownValue &actual) {
  // The finer kinds of number mean nothing in most dialects, so they show only where they matter.
  const bool needsNoDetail = actual.type.within(types::Number) && !wanted.overlaps(types::Number);
  return "'" + std::string(symbolName(who)) + "' needs " + expectation + ", but gets " +
         describe(needsNoDetail ? types::Number : actual.type);
}

/// The library's own checks end in (%raise-wrong-type who expectation actual).
std::string failedCheck(const KnownValues &arguments, TypeSet lastTested) {
  const KnownValue &who = arguments[0];
  const KnownValue &expectation = arguments[1];
  const KnownValue &actual = arguments[2];
  if (!who.constant || !expectation.constant || actual.type == types::Any)
    return "";
  return wrongType(*who.constant, lastTested, toUtf8(*expectation.constant), actual);
}

std::string badIndex(Value who, const KnownValue &sequence, const KnownValue &index) {
  if (!index.type.overlaps(types::Index))
    return wrongType(who, types::Index, "a non-negative integer as the index", index);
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
  KnownValue value{typeOf(constant), constant};
  if (constant.is<Vector>())
    value.length = constant.as<Vector>().size();
  else if (constant.is<String>())
    value.length = constant.as<String>().size();
  else if (constant.is<Bytevector>())
    value.length = constant.as<Bytevector>().size();
  return value;
}

std::string certainFailureOf(const core::Expression &call, const KnownValues &arguments,
                             TypeSet lastTested) {
  const Primitive &primitive = *call.primitive;
  for (size_t index = 0; index < arguments.size(); ++index)
    if (const TypeSet needed = neededType(primitive, index);
        !arguments[index].type.overlaps(needed))
      return wrongType(call.value, needed, describe(needed), arguments[index]);
  if (&primitive == &known().raiseWrongType)
    return failedCheck(arguments, lastTested);
  if (primitive.has(Trait::Divides))
    return arguments[1].constant == fixnum(0) ? "it divides by zero" : "";
  if (primitive.has(Trait::Indexes))
    return badIndex(call.value, arguments[0], arguments[1]);
  return "";
}

KnownValue resultOf(const Primitive &primitive, const KnownValues &arguments) {
  if (primitive.kind == PrimitiveKind::TypeTest)
    return testType(arguments[0].type, primitive.tested);
  if (&primitive == &known().isRecordOf && !arguments[0].type.overlaps(types::Record))
    return KnownValue::of(falseValue);
  if (&primitive == &known().vector)
    return {.type = types::Vector, .length = arguments.size()};
  if (&primitive == &known().makeVector && arguments[0].constant)
    return {.type = types::Vector, .length = toIndex(*arguments[0].constant)};
  if (&primitive == &known().list)
    return {arguments.empty() ? types::Null : types::Pair};
  return {primitive.result};
}

} // namespace lispc
