#pragma once

#include "runtime/targets/common/Description.h"

namespace llvm {
class Module;
}

namespace lispc::codegen {

/// LLVM may compute an element's address in steps, and keep across a call only a step that lies
/// outside the object. Nothing would pin that object then. So this adds a use of the object, which
/// takes no instruction, after each such access. It must follow the optimisation of the IR.
void keepBasesAlive(llvm::Module &module, const targets::Description &target);

} // namespace lispc::codegen
