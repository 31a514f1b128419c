#include "frontend/dialects/reflective/support/Primitives.h"

namespace lispc::reflective {

Primitives sharedPrimitives() {
#define PRIMITIVE_ROWS "frontend/dialects/reflective/support/Primitives.def"
#include "runtime/primitives/ReturnRows.inc"
}

} // namespace lispc::reflective
