// LLVM's code generator, set up for Lisp.
#pragma once

#include "codegen/llvm/Backend.h"
#include "codegen/llvm/Effort.h"

#include <memory>

namespace llvm {
class Module;
class TargetMachine;
class raw_pwrite_stream;
} // namespace llvm

namespace lispc::codegen {

class SiteEmitter;

std::unique_ptr<llvm::TargetMachine> createTargetMachine(const BackendOptions &options,
                                                         Effort effort);

/// Writes assembly or an object, with a CallRecord for each call instruction.
void emitMachineCode(llvm::Module &module, llvm::TargetMachine &machine, const SiteEmitter &sites,
                     Effort effort, const BackendOptions &options, llvm::raw_pwrite_stream &stream);

} // namespace lispc::codegen
