// Calls of primitives: in line where that pays, and otherwise as checked calls of the runtime.
#pragma once

#include "codegen/llvm/ValueBuilder.h"

namespace lispc::codegen {

/// One call, whose operands have been evaluated and not yet checked.
struct PrimitiveUse {
  ValueBuilder &builder;
  const ir::Node &node;
  llvm::SmallVector<Operand, 3> operands;

  const Primitive &primitive() const { return *node.primitive(); }
  Value who() const { return node.as<ir::PrimitiveCall>().who; }
  /// Null unless that argument is a constant.
  const ir::Constant *constant(size_t index) const {
    return node.argument(index)->getIf<ir::Constant>();
  }
  llvm::Value *word(size_t index) const { return builder.word(operands[index]); }
  Operand result(llvm::Value *value) const { return ValueBuilder::fromMachine(value, node.type); }

  /// Checks the operands against the signature.
  void checkOperands();
  /// Calls the primitive's function, without checks.
  Operand callFunction() const;
  /// For arithmetic: a cold call that checks the operands, and handles every kind of number.
  llvm::Value *callSlowPath() const;
};

struct Targets {
  llvm::BasicBlock *yes;
  llvm::BasicBlock *no;
  Odds odds = Odds::Even;
};

/// For any primitive but a Control one.
Operand emitPrimitive(PrimitiveUse &use);

/// Whether the primitive is best emitted as a branch, by emitPredicate.
bool isInlinePredicate(const Primitive &primitive);
void emitPredicate(PrimitiveUse &use, const Targets &targets);

/// The operations of Arithmetic.cpp, which make their own checks. Nothing for other primitives.
std::optional<Operand> emitArithmetic(PrimitiveUse &use);
void emitComparison(PrimitiveUse &use, const Targets &targets);

/// Reads an argument or a value from its static place, and clears that, lest it keep anything
/// alive.
llvm::Value *takeArgument(ValueBuilder &builder, llvm::Value *address);

/// The place of an argument or a value in the runtime's buffer.
llvm::Value *argumentAddress(ValueBuilder &builder, llvm::Value *index);

} // namespace lispc::codegen
