// Moving an expression of a closure-converted function to a function of its own.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// The local variables that an expression uses and does not bind, in the order of their first use.
Variables freeVariablesOf(Node &expression);

/// Makes a part of `whole` out of the expression, and leaves a call of it, which passes the free
/// variables. The expression may not jump to a label outside it. `isTail` tells whether it gives
/// the value of the function in the source.
Function *makePart(const Function &whole, Node *&expression, const Variables &free, bool isTail);

} // namespace lispc::ir
