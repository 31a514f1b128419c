// The processors that code can be generated for.
#pragma once

#include "runtime/targets/Targets.h"

#include <string>
#include <vector>

namespace llvm {
class Target;
} // namespace llvm

namespace lispc::codegen {

struct Processor {
  std::string name;
  /// The features to add to or remove from those that the name implies, such as "+bmi,-avx".
  std::string features;
};

/// LLVM's code generator for that kind of machine.
const llvm::Target &loadBackend(const targets::Description &target);

std::vector<std::string_view> processorNames(const targets::Description &target);

/// The processor's own changes to the features that its name implies, and then the target's.
std::string featureChanges(const Processor &processor, const targets::Description &target);

/// The processor that runs the compiler. Its features are listed, because a virtual machine may
/// withhold some that its name implies.
Processor hostProcessor();

} // namespace lispc::codegen
