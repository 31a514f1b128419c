// A look ahead at the names that the forms of a top level define, as far as their text shows it. It
// keeps a built-in from standing in for a definition that the expander has not reached yet.
#pragma once

#include "frontend/expander/Environment.h"

namespace lispc {

/// For forms that will be expanded one at a time. A procedure in an early one then sees a later
/// one's definition of a built-in's name, as it does in a program.
void announceDefinitions(FormSpan forms, Environment &environment);

/// From now on, the top level takes none of these names from a library that it has not imported.
void claimDefinedNames(FormSpan forms, Environment &environment);

} // namespace lispc
