// What to say about a name that a dialect lacks.
#pragma once

#include "frontend/dialects/Dialect.h"
#include "frontend/source/Diagnostics.h"

namespace lispc {

/// Adds a note that names the languages, other than `current`, in which the name is built in.
void noteLanguagesWith(Diagnostic &diagnostic, Value name, const Dialect &current);

/// A similar name is looked for in `environment`.
void warnOfUnknownName(const Form &name, const Dialect &dialect, Environment &environment);

} // namespace lispc
