// Direct calls of C functions.
#pragma once

#include "codegen/llvm/Primitives.h"

namespace lispc::codegen {

/// %foreign-call and %check-callbacks. Nothing for other primitives.
std::optional<Operand> emitForeign(PrimitiveUse &use);

} // namespace lispc::codegen
