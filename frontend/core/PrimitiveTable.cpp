#include "frontend/core/PrimitiveTable.h"

#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

#include <cstdlib>

namespace lispc {
namespace {

template <class Function, class... Parameters>
Primitive row(const char *name, const char *symbol, Function *function, PrimitiveKind kind,
              Effect effect, TypeSet result, Parameters... parameters) {
  return {name,
          symbol,
          reinterpret_cast<void (*)()>(function),
          kind,
          effect,
          result,
          sizeof...(parameters),
          {parameters...},
          {}};
}

Primitive typeTestRow(const char *name, TypeSet tested) {
  return {name, "",           nullptr, PrimitiveKind::TypeTest, Effect::Pure, types::Boolean,
          1,    {types::Any}, tested};
}

Primitive controlRow(const char *name, const char *symbol, Entry function, size_t arity) {
  Primitive primitive =
      row(name, symbol, function, PrimitiveKind::Control, Effect::Calls, types::Any);
  primitive.arity = arity;
  primitive.parameters.fill(types::Any);
  return primitive;
}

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
  assert(values.size() == 1 || values.size() == 2);
  if (values.size() == 1)
    return callAs<double>(primitive, flonumValue(values[0]));
  return callAs<double>(primitive, flonumValue(values[0]), flonumValue(values[1]));
}

} // namespace

std::span<const Primitive> allPrimitives() {
  // Inside a function, these names hide the layouts of the same name.
  using types::Bignum, types::Box, types::Bytevector, types::Complex, types::Opaque, types::Pair,
      types::Procedure, types::Ratio, types::Record, types::String, types::Symbol, types::Vector;
  using namespace types;
  static const Primitive table[] = {
#define PRIMITIVE(function, name, effect, ...)                                                     \
  row(name, "lispc_" #function, primitives::function, PrimitiveKind::Ordinary, Effect::effect,     \
      __VA_ARGS__),
#define VARIADIC(function, name, effect, result)                                                   \
  row(name, "lispc_" #function, primitives::function, PrimitiveKind::Variadic, Effect::effect,     \
      result),
#define FLONUM_FUNCTION(function, name, ...)                                                       \
  row(name, "lispc_" #function, primitives::function, PrimitiveKind::FlonumFunction, Effect::Pure, \
      Flonum, __VA_ARGS__),
#define TYPE_TEST(name, type) typeTestRow(name, type),
#define CONTROL(function, name, arity)                                                             \
  controlRow(name, "lispc_" #function, primitives::function, arity),
#include "runtime/primitives/Primitives.def"
  };
  return table;
}

const Primitive &primitiveNamed(std::string_view name) {
  static const auto byName = [] {
    std::unordered_map<std::string_view, const Primitive *> index;
    for (const Primitive &primitive : allPrimitives())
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
