// The names that lispc itself provides.
#pragma once

#include "frontend/expander/Environment.h"

namespace lispc {

/// A file of runtime/lib, by its path there. Null if there is none.
const SourceFile *findBuiltInFile(std::string_view path);

/// The special forms, the primitives, and all that runtime/lib/lisp defines: `(lispc system)`.
Environment &systemEnvironment();

/// The built-in variable must exist.
core::Variable &systemVariable(std::string_view name);

} // namespace lispc
