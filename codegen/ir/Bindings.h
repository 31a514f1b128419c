#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// Statements that bind each variable to its value, as a `let` does. An assigned variable is bound
/// after all values are known, so a continuation that re-enters one of them makes it afresh.
Nodes makeBindings(const Variables &variables, const Nodes &values);

} // namespace lispc::ir
