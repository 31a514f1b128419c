// The handlers, winds and guards of the running code, and of a continuation.
#pragma once

#include "codegen/llvm/Primitives.h"

namespace lispc::codegen {

/// The offset is that of a field of DynamicState.
llvm::Value *loadDynamicState(ValueBuilder &builder, size_t offset);
void storeDynamicState(ValueBuilder &builder, size_t offset, llvm::Value *word);

/// %continuation-winds, which needs no call if the continuation's winds are the current ones.
Operand emitContinuationWinds(PrimitiveUse &use);

} // namespace lispc::codegen
