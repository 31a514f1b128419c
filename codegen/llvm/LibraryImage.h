#pragma once

#include "codegen/llvm/ModuleEmitter.h"

namespace lispc::codegen {

/// Emits what a library has in place of `main`: the LibraryImage of runtime/hosting/Library.h,
/// which wraps a ProgramImage.
void emitLibraryImage(ModuleEmitter &emitter, llvm::Constant *programImage);

/// Puts the functions in a section of their own, so that the handler of a stack overflow can tell
/// compiled Lisp from C by the address.
void placeLibraryCode(llvm::Module &module);

} // namespace lispc::codegen
