// The body of a function that returns the rows of the file that PRIMITIVE_ROWS names.

// Inside a function, these names hide the layouts of the same name.
using types::Bignum, types::Box, types::Bytevector, types::Complex, types::NumericVector,
    types::Opaque, types::Pair, types::Procedure, types::Ratio, types::Record, types::String,
    types::Symbol, types::Vector;
using namespace types;
using enum Effect;
using enum Trait;

#define FUNCTION(function) {"lispc_" #function, reinterpret_cast<void (*)()>(primitives::function)}
#define PRIMITIVE(function, name, behaviour, result, ...)                                          \
  makeRow(PrimitiveKind::Ordinary, name, FUNCTION(function), behaviour, result, {__VA_ARGS__}),
#define VARIADIC(function, name, behaviour, result, element)                                       \
  makeVariadicRow(name, FUNCTION(function), behaviour, result, element),
#define FLONUM_FUNCTION(function, name, ...)                                                       \
  makeRow(PrimitiveKind::FlonumFunction, name, FUNCTION(function), Pure, Flonum, {__VA_ARGS__}),
#define TYPE_TEST(name, type) makeTypeTestRow(name, type),
#define CONTROL(function, name, behaviour, arity)                                                  \
  makeControlRow(name, FUNCTION(function), behaviour, arity),

static const Primitive rows[] = {
#include PRIMITIVE_ROWS
};
return rows;

#undef FUNCTION
#undef PRIMITIVE
#undef VARIADIC
#undef FLONUM_FUNCTION
#undef TYPE_TEST
#undef CONTROL
#undef PRIMITIVE_ROWS
