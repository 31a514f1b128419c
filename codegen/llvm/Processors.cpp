#include "codegen/llvm/Processors.h"

#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/TargetParser/X86TargetParser.h>

#include <algorithm>

namespace lispc::codegen {

std::vector<std::string_view> processorNames() {
  llvm::SmallVector<llvm::StringRef> names;
  llvm::X86::fillValidCPUArchList(names, /*Only64Bit=*/true);
  return {names.begin(), names.end()};
}

Processor hostProcessor() {
  std::vector<std::string> features;
  for (const auto &[feature, isPresent] : llvm::sys::getHostCPUFeatures())
    features.push_back((isPresent ? "+" : "-") + feature.str());
  // LLVM applies the features in order, and enabling one may enable others, so those to disable go
  // last.
  std::ranges::sort(features);
  const llvm::StringRef name = llvm::sys::getHostCPUName();
  const bool isKnown = llvm::X86::parseArchX86(name, /*Only64Bit=*/true) != llvm::X86::CK_None;
  return {isKnown ? name.str() : Processor{}.name, llvm::join(features, ",")};
}

} // namespace lispc::codegen
