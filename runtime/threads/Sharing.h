// The step from one thread to several, and the records of the threads.
#pragma once

#include "runtime/threads/Thread.h"

#include <functional>

namespace lispc {

/// Makes the runtime safe for several threads. Only the first call does anything.
void shareHeap();

/// The same, for a library that is opening on its own stack. `setUpHeap` runs under the heap lock.
void shareNewHeap(const LispStack &stack, const std::function<void()> &setUpHeap);

/// A record for a thread that does not run yet. Null if there is no room for its stack.
Thread *makeThread(ThreadOrigin origin);
/// Frees its stack. The thread must be paused, and not on that stack.
void releaseThread(Thread &thread);

/// On the system thread that will be this one. It starts out paused.
void becomeThread(Thread &thread);
/// The reverse, which releases the record too.
void leaveThread();

/// Gives a thread of C's a record until it ends, if it has none. False if there is no room.
bool adoptForeignThread();

/// For a paused thread that has no frames on its Lisp stack.
void runOnOwnStack(const std::function<void()> &action);

} // namespace lispc
