// The rows of runtime/primitives/Primitives.def. The table refers to every primitive's function,
// so it lives here, out of reach of programs that do not evaluate.
#pragma once

#include "runtime/primitives/Primitive.h"

namespace lispc {

Primitives runtimePrimitives();

/// It must be one of the runtime's.
const Primitive &primitiveNamed(std::string_view name);

/// Calls any primitive but a Control one. The arguments must have passed its signature.
Value applyPrimitive(const Primitive &primitive, std::span<const Value> arguments);

} // namespace lispc
