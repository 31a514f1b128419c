// Arithmetic on integers of up to 64 bits in machine words, with no bignum.
#pragma once

#include "codegen/llvm/Primitives.h"

namespace lispc::codegen {

/// Whether the node is best emitted together with its operands. See codegen/ir/Masks.h.
bool isMaskedArithmetic(const ir::Node &node);

/// `emitLeaf` emits an operand in the ordinary way.
Operand emitMaskedArithmetic(ValueBuilder &builder, const ir::Node &root,
                             llvm::function_ref<Operand(const ir::Node &)> emitLeaf,
                             llvm::function_ref<void(const Site *)> setSite);

/// Whether an operand is a word that has no tag yet, and the others may be words.
bool takesWords(const PrimitiveUse &use);

/// The operand as an unsigned 64-bit integer. Leaves for `otherwise` if it is none.
llvm::Value *requireWord(ValueBuilder &builder, const Operand &operand,
                         llvm::BasicBlock *otherwise);

/// Division of words, and their conversion to flonums. Nothing for other calls.
std::optional<Operand> emitOnWords(PrimitiveUse &use);

} // namespace lispc::codegen
