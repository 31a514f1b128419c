#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// The variables that some function uses although another one binds them. A label counts as
/// part of the function around it.
HeapSet<Variable *> findSharedVariables(const Program &program);

} // namespace lispc::ir
