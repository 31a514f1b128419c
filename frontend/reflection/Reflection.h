// Expanding and evaluating on behalf of a running program.
#pragma once

#include "frontend/expander/Environment.h"
#include "runtime/control/Error.h"

namespace lispc {

/// An environment as a Lisp value.
Value wrapEnvironment(Environment &environment);

/// Raises an error if the value is no environment.
Environment &unwrapEnvironment(std::string_view who, Value value);

/// Runs a part of the frontend. The first error that it reports or raises becomes an ordinary Lisp
/// error, which the program can catch.
void runFrontend(std::string_view who, ErrorCategory category, const std::function<void()> &action);

/// A thunk that evaluates the statements of any libraries that were just imported, then
/// `statements`. It must be made in the FrontendScope in which they were expanded.
Value makeThunkOfStatements(const core::Expressions &statements);
Value runStatements(Value thunk);

/// Both of these, where there is only one thread.
Value evaluateStatements(const core::Expressions &statements);

} // namespace lispc
