#include "codegen/llvm/Processors.h"

#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/TargetParser/X86TargetParser.h>

namespace lispc::codegen {

std::vector<std::string_view> processorNames() {
  llvm::SmallVector<llvm::StringRef> names;
  llvm::X86::fillValidCPUArchList(names, /*Only64Bit=*/true);
  return {names.begin(), names.end()};
}

std::string hostProcessor() {
  const llvm::StringRef name = llvm::sys::getHostCPUName();
  return name == "generic" ? "x86-64" : name.str();
}

} // namespace lispc::codegen
