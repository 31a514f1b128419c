// With -g, tells the debugger where the programmer's variables are.
//
// Each gets a stack slot that follows its value, which LLVM turns into location lists when it
// optimises. The IR does not say in which inlined copy of its procedure a variable lies, so a
// variable is described only when the next location in that procedure shows it.
#pragma once

#include "codegen/llvm/ValueBuilder.h"

namespace lispc::codegen {

class VariableEmitter {
public:
  explicit VariableEmitter(ValueBuilder &builder) : builder(builder) {}

  /// After each binding and assignment.
  void noteValue(const ir::Variable &variable, const Operand &value);
  void noteCaptured(const ir::Function &function, llvm::Value *closure);
  /// For a procedure that has become a label: those of the bound variables that its body uses.
  void noteOuterVariables(const ir::Function &label,
                          const HeapMap<const ir::Variable *, Operand> &bound);
  void noteSite(const Site *site);

private:
  /// Variables of one name and representation in one copy of a procedure share a slot.
  using SlotKey = std::tuple<const llvm::DIScope *, const llvm::DILocation *, uint64_t, bool>;

  llvm::AllocaInst *slotFor(const ir::Variable &variable, llvm::Type *type,
                            llvm::DILocation *location);

  ValueBuilder &builder;
  /// Stores whose variable has not been described yet, and so has no slot.
  std::vector<std::pair<const ir::Variable *, llvm::StoreInst *>> pending;
  llvm::AllocaInst *unusedSlot = nullptr;
  std::map<SlotKey, llvm::AllocaInst *> slots;
  llvm::DenseMap<const ir::Variable *, llvm::AllocaInst *> described;
};

void describeGlobal(ModuleEmitter &module, const ir::Variable &variable,
                    llvm::GlobalVariable &storage);

/// Asks gdb to load the script that prints Lisp values.
void requestDebuggerScript(ModuleEmitter &module);

} // namespace lispc::codegen
