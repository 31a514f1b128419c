#include "frontend/expander/Primitives.h"

namespace lispc {

Primitives macroPrimitives() {
#define PRIMITIVE_ROWS "frontend/expander/Primitives.def"
#include "runtime/primitives/ReturnRows.inc"
}

} // namespace lispc
