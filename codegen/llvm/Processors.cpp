#include "codegen/llvm/Processors.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/TargetParser/Host.h>

#include <algorithm>

namespace lispc::codegen {

const llvm::Target &loadBackend(const targets::Description &target) {
#define LLVM_ASM_PRINTER(Backend)                                                                  \
  if (target.llvmBackend == #Backend) {                                                            \
    LLVMInitialize##Backend##TargetInfo();                                                         \
    LLVMInitialize##Backend##Target();                                                             \
    LLVMInitialize##Backend##TargetMC();                                                           \
    LLVMInitialize##Backend##AsmPrinter();                                                         \
  }
#include <llvm/Config/AsmPrinters.def>
  std::string error;
  const llvm::Target *backend = llvm::TargetRegistry::lookupTarget(target.llvmTriple, error);
  if (backend == nullptr)
    llvm::report_fatal_error(error.c_str(), /*gen_crash_diag=*/false);
  return *backend;
}

std::vector<std::string_view> processorNames(const targets::Description &target) {
  const llvm::Target &backend = loadBackend(target);
  const auto describe = [&](llvm::StringRef name) {
    return std::unique_ptr<llvm::MCSubtargetInfo>(
        backend.createMCSubtargetInfo(target.llvmTriple, name, ""));
  };
  const auto baseline = describe(target.baselineProcessor);
  std::vector<std::string_view> names;
  for (const llvm::SubtargetSubTypeKV &processor : baseline->getAllProcessorDescriptions())
    if (describe(processor.Key)->checkFeatures(target.requiredFeatures))
      names.emplace_back(processor.Key);
  return names;
}

std::string featureChanges(const Processor &processor, const targets::Description &target) {
  const bool hasBoth = !processor.features.empty() && !target.unusedFeatures.empty();
  return processor.features + (hasBoth ? "," : "") + std::string(target.unusedFeatures);
}

Processor hostProcessor() {
  std::vector<std::string> features;
  for (const auto &[feature, isPresent] : llvm::sys::getHostCPUFeatures())
    features.push_back((isPresent ? "+" : "-") + feature.str());
  // LLVM applies the features in order, and enabling one may enable others, so those to disable go
  // last.
  std::ranges::sort(features);
  const targets::Description &host = targets::own::description;
  const std::string_view name = llvm::sys::getHostCPUName();
  const bool isKnown = llvm::is_contained(processorNames(host), name);
  return {std::string(isKnown ? name : host.baselineProcessor), llvm::join(features, ",")};
}

} // namespace lispc::codegen
