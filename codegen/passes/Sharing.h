#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// The variables that some function uses although another one binds them. Blocks are no functions.
HeapSet<Variable *> findSharedVariables(const Program &program);

} // namespace lispc::ir
