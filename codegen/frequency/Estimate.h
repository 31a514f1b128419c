// How often each function runs, estimated from loops, recursion and the call graph.
#pragma once

#include "codegen/frequency/Count.h"
#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// For each function but the top level, in the order of their definitions, how many times its body
/// runs in all. The counts of uses must be up to date.
HeapVector<std::pair<Function *, Count>> estimateRuns(const Program &program);

} // namespace lispc::ir
