#include "frontend/core/PrimitiveTable.h"

#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

#include <cstdlib>

namespace lispc {
namespace {

template <class Result, class... Arguments>
Result callAs(const Primitive &primitive, Arguments... arguments) {
  return reinterpret_cast<Result (*)(Arguments...)>(primitive.function)(arguments...);
}

Value applyOrdinary(const Primitive &primitive, std::span<const Value> values) {
  switch (values.size()) {
  case 0:
    return callAs<Value>(primitive);
  case 1:
    return callAs<Value>(primitive, values[0]);
  case 2:
    return callAs<Value>(primitive, values[0], values[1]);
  case 3:
    return callAs<Value>(primitive, values[0], values[1], values[2]);
  case 4:
    return callAs<Value>(primitive, values[0], values[1], values[2], values[3]);
  case 5:
    return callAs<Value>(primitive, values[0], values[1], values[2], values[3], values[4]);
  default:
    return callAs<Value>(primitive, values[0], values[1], values[2], values[3], values[4],
                         values[5]);
  }
}

double applyFlonumFunction(const Primitive &primitive, std::span<const Value> values) {
  assert(!values.empty() && values.size() <= 3);
  if (values.size() == 1)
    return callAs<double>(primitive, flonumValue(values[0]));
  if (values.size() == 2)
    return callAs<double>(primitive, flonumValue(values[0]), flonumValue(values[1]));
  return callAs<double>(primitive, flonumValue(values[0]), flonumValue(values[1]),
                        flonumValue(values[2]));
}

} // namespace

Primitives runtimePrimitives() {
#define PRIMITIVE_ROWS "runtime/primitives/Primitives.def"
#include "runtime/primitives/ReturnRows.inc"
}

const Primitive &primitiveNamed(std::string_view name) {
  static const auto byName = [] {
    std::unordered_map<std::string_view, const Primitive *> index;
    for (const Primitive &primitive : runtimePrimitives())
      index[primitive.name] = &primitive;
    return index;
  }();
  return *byName.at(name);
}

Value applyPrimitive(const Primitive &primitive, std::span<const Value> arguments) {
  switch (primitive.kind) {
  case PrimitiveKind::Ordinary:
    return applyOrdinary(primitive, arguments);
  case PrimitiveKind::Variadic:
    return callAs<Value>(primitive, arguments.size(), arguments.data());
  case PrimitiveKind::FlonumFunction:
    return flonum(applyFlonumFunction(primitive, arguments));
  case PrimitiveKind::TypeTest:
    return boolean(hasType(arguments[0], primitive.tested));
  case PrimitiveKind::Control:
    break;
  }
  std::abort();
}

} // namespace lispc
