#include "codegen/llvm/LibraryImage.h"

#include <llvm/IR/Module.h>

namespace lispc::codegen {

void placeLibraryCode(llvm::Module &module) {
  for (llvm::Function &function : module)
    if (!function.isDeclaration())
      function.setSection("lispc_code");
}

void emitLibraryImage(ModuleEmitter &emitter, llvm::Constant *programImage) {
  llvm::Constant *content =
      llvm::ConstantStruct::getAnon({emitter.data.global(programImage, "image", true),
                                     emitter.data.text(emitter.options.libraryName)});
  llvm::GlobalVariable *image = emitter.runtimeVariable("lispc_library_image", content->getType());
  image->setInitializer(content);
  image->setConstant(true);
}

} // namespace lispc::codegen
