// The primitives that all reflective dialects use.
#pragma once

#include "runtime/primitives/Primitive.h"

#define PRIMITIVE_ROWS "frontend/dialects/reflective/support/Primitives.def"
#include "runtime/primitives/DeclareFunctions.inc"

namespace lispc::reflective {

Primitives sharedPrimitives();

} // namespace lispc::reflective
