// Copying and moving code.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// A copy with fresh variables and inner functions. Calls of the original still go to the original.
Function *clone(const Function &function);

/// The site of code that has been inlined at `call`. Code of the library takes the call's own.
const Site *inlinedSite(const Site *site, const Site *call);

/// Applies inlinedSite to the code of `body`, but not to the functions that it defines.
void markInlined(Node &body, const Site *call);

/// Whether the function is a large one of the top level, which is not to become part of its only
/// caller. That would gain little, and a profile or a debugger would no longer show its name.
bool keepsOwnFrame(const Function &function);

/// The function's body with its parameters bound to the call's arguments. It uses up the function.
Node *inlineBody(Function &function, const Node &call);

} // namespace lispc::ir
