// How many values a function holds at once.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// Counts variables, and operands that wait for their call, at the place that has most. A variable
/// is taken to live from its first mention in the text to its last.
size_t mostLiveValues(const Function &function);

} // namespace lispc::ir
