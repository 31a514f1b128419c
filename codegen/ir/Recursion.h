#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// The function's calls of itself, outer ones first.
Nodes selfCalls(Function &function);

/// Those after which it has more to do.
Nodes innerRecursions(Function &function);

/// How many of its calls of itself are tail calls.
size_t countTailRecursions(Function &function);

/// The largest branches in tail position that cannot end in a call of the function itself, if any
/// other can.
Nodes loopExits(const Function &function);

} // namespace lispc::ir
