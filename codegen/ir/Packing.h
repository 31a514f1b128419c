// Lowering the number of variables that are live at once in a long closure-converted function.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// Moves the variables that are used far from their bindings into vectors, several in each.
/// A value then stays alive for as long as any other in its vector does.
void packFarVariables(Function &function);

} // namespace lispc::ir
