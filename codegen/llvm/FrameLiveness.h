// What a function no longer needs during each of its calls, for runtime/control/DeadValues.h.
#pragma once

#include "runtime/targets/common/Description.h"

#include <llvm/ADT/DenseMap.h>

#include <vector>

namespace llvm {
class MachineFunction;
class MachineInstr;
} // namespace llvm

namespace lispc::codegen {

/// The size of the frame, up to its return slot. Zero if it varies, or is too large.
uint16_t frameWordsOf(const llvm::MachineFunction &function);

struct DeadAtCall {
  /// A bit for each callee-saved register that is dead after the call, by its DWARF number.
  uint32_t registers = 0;
  /// The first word and the length of each range, counted from the stack pointer.
  std::vector<std::pair<uint16_t, uint16_t>> words;
};

/// The function's instructions must be final.
llvm::DenseMap<const llvm::MachineInstr *, DeadAtCall>
findDeadAtCalls(const llvm::MachineFunction &function, const targets::Description &target);

} // namespace lispc::codegen
