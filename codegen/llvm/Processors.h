// The processors that code can be generated for.
#pragma once

#include <string>
#include <vector>

namespace lispc::codegen {

std::vector<std::string_view> processorNames();

/// The name of the processor that runs the compiler.
std::string hostProcessor();

} // namespace lispc::codegen
