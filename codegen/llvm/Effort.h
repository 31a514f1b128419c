// How much time LLVM may spend on each function.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::codegen {

enum class Effort : uint8_t {
  /// For cold code: no optimiser, and the quick code generator.
  None,
  /// For warm code: only passes that tidy up, and the quick choice of instructions.
  Light,
  /// For the hot code of a large program: those passes that gain most on lists, records and calls.
  Lean,
  /// For other hot code, and wherever a loop computes with numbers.
  Full,
};

class Efforts {
public:
  Efforts(const ir::Program &program, unsigned optimizationLevel);

  Effort of(const ir::Function &function) const;

private:
  unsigned optimizationLevel;
  bool isLarge;
  /// The user's functions that compute with numbers again and again, and those that they call to do
  /// it.
  HeapSet<const ir::Function *> numeric;
};

} // namespace lispc::codegen
