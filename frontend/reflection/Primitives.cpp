#include "frontend/reflection/Primitives.h"

namespace lispc {

Primitives reflectionPrimitives() {
#define PRIMITIVE_ROWS "frontend/reflection/Primitives.def"
#include "runtime/primitives/ReturnRows.inc"
}

} // namespace lispc
