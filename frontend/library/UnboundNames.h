// Errors and warnings for names that nothing defines, with a guess at what was meant.
#pragma once

#include "frontend/library/Dialect.h"
#include "frontend/source/Diagnostics.h"

namespace lispc {

/// Reports each forward reference of the session that no definition has answered.
void reportUnboundNames();

/// Whether an earlier error may be the reason why the name has no definition.
bool isExplainedByError(Value name);

/// For a dialect in which an unknown name fails only when it runs. A similar name is looked for in
/// `environment`.
void warnOfUnknownName(const Form &name, const Dialect &dialect, Environment &environment);

/// Ends the message with the visible name that is nearest to an unknown one, if any is near.
void suggestNearestName(Diagnostic &diagnostic, Value name, const Environment &environment);

} // namespace lispc
