// When a callback may run, and what callbacks leave for the Lisp code around them.
//
// Lisp code is not ready to be entered at any instruction: it may be half-way through an
// allocation, for example. It is ready while it waits for a call of C, and at a safe point, where
// it tests its `attention`. There is one after each call of C. In a program that makes a
// signal handler, there is also one at the start of each of its own procedures, and so in each
// loop.
#pragma once

#include "runtime/system/Barrier.h"

#include <atomic>

namespace lispc {

/// While it is set, no Lisp code may start on this thread.
inline constinit thread_local std::atomic<bool> callbackHasFailed = false;

/// Null until a callback is made. Runs the signal handlers that had to wait.
extern void (*runWaitingHandlers)();

/// False if the caller has interrupted Lisp code, or is on a stack that the collector does not
/// know.
bool canStartLisp();

/// Keeps what has ended a callback until the C code around that callback has returned.
void deferInterruption(std::unique_ptr<Interruption> interruption);

/// Makes the next safe point raise an error. Safe in a signal handler.
void refuseCallback(const char *reason);

} // namespace lispc
