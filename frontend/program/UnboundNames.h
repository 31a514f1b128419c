// Errors for names that nothing defines, with a guess at what was meant.
#pragma once

#include "frontend/expander/Environment.h"
#include "frontend/source/Diagnostics.h"

namespace lispc {

/// Reports each forward reference of the session that no definition has answered.
void reportUnboundNames();

/// Ends the message with the visible name that is nearest to an unknown one, if any is near.
void suggestNearestName(Diagnostic &diagnostic, Value name, const Environment &environment);

/// Adds notes on where an unknown name exists, or on the visible name that is nearest to it.
void suggestAlternatives(Diagnostic &diagnostic, Value name, Environment &environment);

} // namespace lispc
