// The processors that code can be generated for.
#pragma once

#include <string>
#include <vector>

namespace lispc::codegen {

struct Processor {
  /// The default runs on any x86-64.
  std::string name = "x86-64";
  /// What it has or lacks beside the usual for that name, such as "+bmi,-avx".
  std::string features;
};

std::vector<std::string_view> processorNames();

/// The one that runs the compiler. A virtual machine may withhold features that its name implies.
Processor hostProcessor();

} // namespace lispc::codegen
