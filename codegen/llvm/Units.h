// The groups of functions that LLVM compiles apart from each other, each on any core.
//
// The groups depend on the program alone, so the output does not depend on the number of cores.
#pragma once

#include "codegen/llvm/Effort.h"

namespace lispc::codegen {

struct Unit {
  Effort effort;
  ir::Functions functions;
};

struct Partition {
  /// The slowest to compile come first, so that no core is left with a long one at the end. The
  /// last is the *home* unit, which has the data that all share.
  HeapVector<Unit> units;
  /// The functions that a unit other than their own refers to.
  HeapSet<const ir::Function *> exported;
};

/// A small program is one unit.
Partition partition(const ir::Program &program, unsigned optimizationLevel);

/// For an output that has to be one module.
Partition keepWhole(const ir::Program &program, unsigned optimizationLevel);

} // namespace lispc::codegen
