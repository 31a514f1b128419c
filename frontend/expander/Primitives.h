// The primitives that this folder defines.
#pragma once

#include "runtime/primitives/Primitive.h"

#define PRIMITIVE_ROWS "frontend/expander/Primitives.def"
#include "runtime/primitives/DeclareFunctions.inc"

namespace lispc {

Primitives macroPrimitives();

} // namespace lispc
