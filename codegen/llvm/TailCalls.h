// Which tail calls must be jumps.
//
// Only a cycle of tail calls can use unbounded stack, so only calls inside such a cycle need LLVM's
// `musttail`. That requires one prototype throughout the cycle: six words, as an Entry has. A call
// of an unknown procedure counts as a call of every entry. All other functions are free to take and
// return raw doubles, and a function's tail call of itself is a plain branch.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::codegen {

class TailCalls {
public:
  explicit TailCalls(const ir::Program &program);

  /// Whether the function has the prototype of an Entry.
  bool isUniform(const ir::Function &function) const;

  /// A null callee is an unknown procedure.
  bool mustJump(const ir::Function &caller, const ir::Function *callee) const;

  bool callsItself(const ir::Function &function) const { return selfCallers.contains(&function); }

private:
  /// The cycle of each function that is in one. The null function stands for unknown procedures.
  HeapMap<const ir::Function *, size_t> cycles;
  HeapSet<const ir::Function *> selfCallers;
};

} // namespace lispc::codegen
