// Numbers as C holds them: for calls of C, and in numeric vectors.
#pragma once

#include "codegen/llvm/Primitives.h"
#include "runtime/numbers/CValues.h"

namespace lispc::codegen {

llvm::Type *machineType(ValueBuilder &builder, CType type);

/// The operand must be in the range of the type.
llvm::Value *toC(ValueBuilder &builder, CType type, const Operand &operand);
llvm::Value *fromC(ValueBuilder &builder, CType type, llvm::Value *value);

/// %load-number and %store-number!
Operand emitLoadNumber(PrimitiveUse &use);
Operand emitStoreNumber(PrimitiveUse &use);

} // namespace lispc::codegen
