// The place on the stack where the continuation of an entry ends.
#pragma once

#include <functional>

namespace lispc::repl {

/// Runs `action` as runIsolated does, and leaves all objects old. If it fails, the `after` thunks
/// of the `dynamic-wind` calls in progress run before the failure is thrown.
///
/// A continuation that it captures ends here, and may be resumed inside a later call, which then
/// returns when the old `action` does. So once `action` has run Lisp code, it must use neither what
/// it captured nor memory from malloc.
void runBelowBoundary(const std::function<void()> &action);

/// From a signal handler: leaves the running action as an interruption would. Returns if frames of
/// C or of the compiler lie in between.
void abandonAction();

} // namespace lispc::repl
