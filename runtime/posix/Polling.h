// Waiting for descriptors, in a way that a deadline, a signal handler or `thread-terminate!` ends.
#pragma once

#include "runtime/core/Value.h"
#include "runtime/threads/Futex.h"

#include <poll.h>

namespace lispc {

/// The time after so many nanoseconds, or `never` for #f.
Deadline deadlineAfter(Value timeout);

/// As `poll`. Zero means only that the wait was cut short, so the caller must look again. It fails
/// with ETIMEDOUT once the deadline has come, with EINTR if a signal handler has to run, and with
/// ECANCELED if this thread has been told to end.
int pollUntil(std::span<pollfd> requests, Deadline deadline);

} // namespace lispc
