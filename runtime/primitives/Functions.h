// Declares the C++ function of each row in Primitives.def, under the symbol `lispc_FUNCTION`.
#pragma once

#include "runtime/core/Value.h"

// Repeats `type` once for each further argument, of which there are at most six.
#define LISPC_REPEAT(type, ...)                                                                    \
  LISPC_SEVENTH(__VA_ARGS__ __VA_OPT__(, )(type, type, type, type, type, type),                    \
                (type, type, type, type, type), (type, type, type, type), (type, type, type),      \
                (type, type), (type), (), )
#define LISPC_SEVENTH(first, second, third, fourth, fifth, sixth, seventh, ...) seventh

namespace lispc::primitives {

#define PRIMITIVE(function, name, effect, result, ...)                                             \
  Value function LISPC_REPEAT(Value, __VA_ARGS__) asm("lispc_" #function);
#define VARIADIC(function, name, effect, result)                                                   \
  Value function(size_t count, const Value *arguments) asm("lispc_" #function);
#define FLONUM_FUNCTION(function, name, ...)                                                       \
  double function LISPC_REPEAT(double, __VA_ARGS__) asm("lispc_" #function);
#define TYPE_TEST(name, type)
#define CONTROL(function, name, arity)                                                             \
  Value function(Value, uint64_t, Value, Value, Value, Value) asm("lispc_" #function);
#include "runtime/primitives/Primitives.def"

} // namespace lispc::primitives
