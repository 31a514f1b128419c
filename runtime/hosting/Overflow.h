// Surviving a stack overflow in a process that must go on.
#pragma once

#include "runtime/system/LispStack.h"

namespace lispc {

/// From now on, an overflow of this stack on this thread is a failure like any other. Faults
/// elsewhere go to the handler that the host had.
void watchForOverflow(const LispStack &stack);

/// These two are for after an overflow, when the stack is not in use.
void restoreGuard();
void releaseStackMemory();

} // namespace lispc
