#include "codegen/llvm/Linkage.h"

namespace lispc::codegen {

std::string symbolFor(llvm::StringRef name) {
  std::string symbol = (namePrefix + name).str();
  // The linker would take what follows an at sign for the symbol's version.
  std::ranges::replace(symbol, '@', '_');
  return symbol;
}

void shareWithUnits(llvm::GlobalValue &value) {
  value.setLinkage(llvm::GlobalValue::ExternalLinkage);
  value.setVisibility(llvm::GlobalValue::HiddenVisibility);
}

void takeSharedName(llvm::GlobalValue &value, llvm::StringRef name) {
  if (llvm::GlobalValue *holder = value.getParent()->getNamedValue(name))
    holder->setName("");
  value.setName(name);
}

llvm::GlobalVariable *importVariable(llvm::GlobalVariable &original, llvm::Module &module,
                                     llvm::Type *type) {
  if (original.getParent() == &module)
    return &original;
  if (!original.getName().starts_with(namePrefix) || original.hasPrivateLinkage())
    original.setName(symbolFor("data"));
  shareWithUnits(original);
  llvm::GlobalVariable *imported = module.getNamedGlobal(original.getName());
  if (imported != nullptr && !imported->hasPrivateLinkage())
    return imported;
  imported = new llvm::GlobalVariable(module, type, original.isConstant(),
                                      llvm::GlobalValue::ExternalLinkage, nullptr);
  takeSharedName(*imported, original.getName());
  shareWithUnits(*imported);
  imported->setAlignment(original.getAlign());
  return imported;
}

} // namespace lispc::codegen
