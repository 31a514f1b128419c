// LLVM's C interface takes a pipeline as text, and spares this file the pass managers' headers.
#include "codegen/llvm/Optimizer.h"

#include <llvm-c/Transforms/PassBuilder.h>

#include <cstdio>
#include <cstdlib>
#include <string>

namespace lispc::codegen {

void optimizeModule(llvm::Module &module, llvm::TargetMachine &machine, unsigned level) {
  if (level == 0)
    return;
  const std::string pipeline = "default<O" + std::to_string(level) + ">";
  LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
  LLVMErrorRef error = LLVMRunPasses(reinterpret_cast<LLVMModuleRef>(&module), pipeline.c_str(),
                                     reinterpret_cast<LLVMTargetMachineRef>(&machine), options);
  LLVMDisposePassBuilderOptions(options);
  if (error != nullptr) {
    std::fprintf(stderr, "lispc: internal error: %s\n", LLVMGetErrorMessage(error));
    std::abort();
  }
}

} // namespace lispc::codegen
