// LLVM's code generator, set up for Lisp.
#pragma once

#include "codegen/llvm/Backend.h"

namespace llvm {
class Module;
class TargetMachine;
class raw_pwrite_stream;
} // namespace llvm

namespace lispc::codegen {

class SiteEmitter;

std::unique_ptr<llvm::TargetMachine> createTargetMachine(const BackendOptions &options);

/// Writes assembly or an object, with a CallRecord for each call instruction.
void emitMachineCode(llvm::Module &module, llvm::TargetMachine &machine, const SiteEmitter &sites,
                     Format format, llvm::raw_pwrite_stream &stream);

} // namespace lispc::codegen
