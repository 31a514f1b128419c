// What differs in the code of a program that can have several threads.
//
// Each cycle of jumps or calls passes a *safe point*, which tests the thread's `attention`. A field
// is read whole and once, and a store makes the stored object's own fields visible first. Once the
// heap is shared, each call of C pauses the thread.
//
// Under a weak memory order, loads stay plain: a processor keeps the load of a pointer before the
// loads through it. A global variable is reached through no pointer, though. So a thread that gets
// a procedure in a race could call it, and find one of its globals not yet defined. The last two
// functions here prevent that, and emit nothing more under a strong order or without threads.
#pragma once

#include "codegen/ir/Ir.h"

#include <llvm/IR/IRBuilder.h>

namespace lispc::codegen {

class ValueBuilder;

/// The calls that could repeat without end, and so need a safe point before them.
class RepeatingCalls {
public:
  explicit RepeatingCalls(const ir::Program &program);

  bool includes(const ir::Function &caller, const ir::Node &call) const;

private:
  /// The cycle of direct calls that each function is in. Most are alone in theirs.
  HeapMap<const ir::Function *, size_t> cycles;
};

/// The alias class above those of all places that the program can change.
inline constexpr llvm::StringLiteral changeable = "changeable";
bool isChangeable(llvm::StringRef aliasClass);

/// Whether any of these bits is set in the thread's `attention`.
llvm::Value *emitAttentionTest(ValueBuilder &builder, uint8_t bits);

void emitSafePoint(ValueBuilder &builder);

/// Follows the first store into a global variable, and makes all threads see it.
void emitDefinitionBarrier(ValueBuilder &builder);

/// A variable that is in scope before its definition starts as `unbound`. To find it so may only
/// mean that this load has overtaken an earlier one, so it is then made again, behind a fence.
llvm::Value *emitGlobalLoad(ValueBuilder &builder, const ir::Variable &variable,
                            llvm::StringRef aliasClass);

} // namespace lispc::codegen
