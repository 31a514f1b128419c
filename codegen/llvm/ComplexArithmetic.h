#pragma once

#include "codegen/llvm/Primitives.h"

namespace lispc::codegen {

/// Arithmetic that is certain to take or give an inexact complex number, on raw doubles. Nothing
/// for other calls.
std::optional<Operand> emitOnComplexNumbers(PrimitiveUse &use);

} // namespace lispc::codegen
