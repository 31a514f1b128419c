// The frontend's entry point: from a main file to a whole program.
#pragma once

#include "frontend/library/Unit.h"

namespace lispc {

/// Expands the file with all that it imports and uses. Problems go to the current session, and if
/// any is an error, there is no program.
std::optional<core::Program> buildProgram(const SourceFile &file, const Dialect *requested);

/// The second half of buildProgram. It may raise a CompileError.
std::optional<core::Program> finishProgram(Unit &unit);

/// Whether the last statement is an expression.
bool hasResult(const core::Expressions &statements);

/// Passes the value of the last statement, if it is an expression, to the dialect's %print-result.
void printResultOf(core::Expressions &statements, const Dialect &dialect, Environment &environment);

} // namespace lispc
