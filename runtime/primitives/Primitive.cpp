#include "runtime/primitives/Primitive.h"

#include <algorithm>

namespace lispc {

Primitive makeRow(PrimitiveKind kind, const char *name, PrimitiveFunction function,
                  PrimitiveBehaviour behaviour, TypeSet result,
                  std::initializer_list<TypeSet> parameters) {
  Primitive row{.name = name,
                .symbol = function.symbol,
                .function = function.address,
                .kind = kind,
                .effect = behaviour.effect,
                .traits = behaviour.traits,
                .result = result,
                .arity = parameters.size()};
  std::ranges::copy(parameters, row.parameters.begin());
  return row;
}

Primitive makeVariadicRow(const char *name, PrimitiveFunction function,
                          PrimitiveBehaviour behaviour, TypeSet result, TypeSet element) {
  Primitive row = makeRow(PrimitiveKind::Variadic, name, function, behaviour, result, {});
  row.element = element;
  return row;
}

Primitive makeTypeTestRow(const char *name, TypeSet tested) {
  Primitive row = makeRow(PrimitiveKind::TypeTest, name, {"", nullptr}, Effect::Pure,
                          types::Boolean, {types::Any});
  row.tested = tested;
  return row;
}

Primitive makeControlRow(const char *name, PrimitiveFunction function, PrimitiveBehaviour behaviour,
                         size_t arity) {
  Primitive row = makeRow(PrimitiveKind::Control, name, function, behaviour, types::Any, {});
  row.arity = arity;
  row.parameters.fill(types::Any);
  return row;
}

} // namespace lispc
