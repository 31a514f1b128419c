#pragma once

#include "codegen/llvm/ModuleEmitter.h"

namespace lispc::codegen {

/// In place of `main`: the LibraryImage of runtime/hosting/Library.h, around a ProgramImage.
void emitLibraryImage(ModuleEmitter &emitter, llvm::Constant *programImage);

} // namespace lispc::codegen
