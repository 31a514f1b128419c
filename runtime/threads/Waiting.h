// Waiting for another thread, and noticing when all threads do.
#pragma once

#include "runtime/threads/Thread.h"

namespace lispc {

/// Waits until this thread is woken or the deadline has come, or for less long. `who` is the
/// built-in that waits, or #f for a thread that only has nothing to do.
void waitForWakeUp(Deadline deadline, Value who);

void wakeUp(Thread &thread);

/// Whether the caller should leave its wait for a safe point.
bool isAttentionWanted();

/// Set in a program that has callbacks. It tells whether one may yet be called while all Lisp code
/// waits, and takes the number of the threads that C did not make.
inline bool (*mayBeCalledBack)(size_t ownThreads) = nullptr;

} // namespace lispc
