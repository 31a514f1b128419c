// The processors that code can be generated for.
#pragma once

#include <string>
#include <vector>

namespace lispc::codegen {

struct Processor {
  /// The default runs on any x86-64.
  std::string name = "x86-64";
  /// The features to add to or remove from those that the name implies, such as "+bmi,-avx".
  std::string features;
};

std::vector<std::string_view> processorNames();

/// The processor that runs the compiler. Its features are listed, because a virtual machine may
/// withhold some that its name implies.
Processor hostProcessor();

} // namespace lispc::codegen
