// Declares the function of each row in the file that PRIMITIVE_ROWS names, under the symbol
// `lispc_FUNCTION`.
#include "runtime/core/Value.h"

// Repeats `type` once for each further argument, of which there are at most six.
#define LISPC_REPEAT(type, ...)                                                                    \
  LISPC_SEVENTH(__VA_ARGS__ __VA_OPT__(, )(type, type, type, type, type, type),                    \
                (type, type, type, type, type), (type, type, type, type), (type, type, type),      \
                (type, type), (type), (), )
#define LISPC_SEVENTH(first, second, third, fourth, fifth, sixth, seventh, ...) seventh

namespace lispc::primitives {

#define PRIMITIVE(function, name, behaviour, result, ...)                                          \
  Value function LISPC_REPEAT(Value, __VA_ARGS__) asm("lispc_" #function);
#define VARIADIC(function, ...)                                                                    \
  Value function(size_t count, const Value *arguments) asm("lispc_" #function);
#define FLONUM_FUNCTION(function, name, ...)                                                       \
  double function LISPC_REPEAT(double, __VA_ARGS__) asm("lispc_" #function);
#define TYPE_TEST(name, type)
#define CONTROL(function, ...)                                                                     \
  Value function(Value, uint64_t, Value, Value, Value, Value) asm("lispc_" #function);
#include PRIMITIVE_ROWS
#undef PRIMITIVE
#undef VARIADIC
#undef FLONUM_FUNCTION
#undef TYPE_TEST
#undef CONTROL
#undef PRIMITIVE_ROWS

} // namespace lispc::primitives
