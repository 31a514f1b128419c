#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// Called with the name of each pass once it has run, the first being "lower".
using PassObserver = std::function<void(std::string_view pass, const Program &)>;

/// Takes a lowered program to the closure-converted form that the emitter needs.
void runPipeline(Program &program, unsigned optimizationLevel, const PassObserver &observe);

std::vector<std::string_view> passNames();

} // namespace lispc::ir
