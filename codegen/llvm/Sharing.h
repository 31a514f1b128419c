// What differs in the code of a program that can have several threads.
//
// Each cycle of jumps or calls passes a *safe point*, which tests the thread's `attention`. A field
// is read whole and once, and a store makes the stored object's own fields visible first. Once the
// heap is shared, each call of C pauses the thread.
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

} // namespace lispc::codegen
