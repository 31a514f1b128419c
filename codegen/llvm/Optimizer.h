#pragma once

#include "codegen/llvm/Effort.h"

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace lispc::codegen {

/// Runs LLVM's passes over its IR.
void optimizeModule(llvm::Module &module, llvm::TargetMachine &machine, Effort effort,
                    unsigned level);

} // namespace lispc::codegen
