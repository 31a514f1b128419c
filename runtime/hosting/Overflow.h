// Surviving a stack overflow in a process that must go on.
#pragma once

namespace lispc {

/// From now on, an overflow of a thread's Lisp stack is a failure like any other. Faults
/// elsewhere go to the handler that the host had.
void watchForOverflow();

/// These two are for after an overflow, when the stack is not in use.
void restoreGuard();
void releaseStackMemory();

} // namespace lispc
