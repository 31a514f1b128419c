// Copying and moving code.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// A copy with fresh variables and inner functions. Calls of the original still go to the original.
Function *clone(const Function &function);

/// The site that code gets when it is inlined at `call`. The library's code has no site of its own,
/// and takes that of the call.
const Site *inlinedSite(const Site *site, const Site *call);

/// Applies inlinedSite to the code of `body`, but not to the functions that it defines.
void markInlined(Node &body, const Site *call);

/// Whether the function is rare, or large and defined at the top level. Such a function is not
/// moved into its only caller: that would gain little, and a profile or a debugger would no longer
/// show its name.
bool keepsOwnFrame(const Function &function);

/// The function's body with its parameters bound to the call's arguments. The body is moved and not
/// copied, so the function must not be used again.
Node *inlineBody(Function &function, const Node &call);

/// Moves a branch in tail position to a new function with the same parameters, and leaves a call
/// of that. The branch may use no other variable that the function binds.
Function *outlineBranch(Function &function, Node *&branch);

} // namespace lispc::ir
