// The primitives that this folder defines.
#pragma once

#include "runtime/primitives/Primitive.h"

#define PRIMITIVE_ROWS "frontend/reflection/Primitives.def"
#include "runtime/primitives/DeclareFunctions.inc"

namespace lispc {

Primitives reflectionPrimitives();

} // namespace lispc
