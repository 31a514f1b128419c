#pragma once

#include "codegen/llvm/ModuleEmitter.h"

namespace lispc::codegen {

/// Emits what a library has in place of `main`: the LibraryImage of runtime/hosting/Library.h,
/// which wraps a ProgramImage.
void emitLibraryImage(ModuleEmitter &emitter, llvm::Constant *programImage);

} // namespace lispc::codegen
