#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// The function's calls of itself, outer ones first.
Nodes selfCalls(Function &function);

/// Those after which it has more to do.
Nodes innerRecursions(Function &function);

} // namespace lispc::ir
