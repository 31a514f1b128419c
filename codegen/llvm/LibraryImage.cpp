#include "codegen/llvm/LibraryImage.h"

#include <llvm/IR/Module.h>

namespace lispc::codegen {

void emitLibraryImage(ModuleEmitter &emitter, llvm::Constant *programImage) {
  // The functions go in a section of their own, so that the handler of a stack overflow can tell
  // compiled Lisp from C by the address.
  for (llvm::Function &function : emitter.module)
    if (!function.isDeclaration())
      function.setSection("lispc_code");
  llvm::Constant *content =
      llvm::ConstantStruct::getAnon({emitter.data.global(programImage, "image", true),
                                     emitter.data.text(emitter.options.libraryName)});
  llvm::GlobalVariable *image = emitter.runtimeVariable("lispc_library_image", content->getType());
  image->setInitializer(content);
  image->setConstant(true);
}

} // namespace lispc::codegen
