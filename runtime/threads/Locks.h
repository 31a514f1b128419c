#pragma once

#include "runtime/threads/Thread.h"

namespace lispc {

void acquire(Lock &lock);
void acquire(SlowLock &lock);
bool acquireUnless(Lock &lock, const std::function<bool()> &isHopeless);
void releaseDownTo(size_t count);

/// The thread must not have taken it twice.
Lock &latestLock();

} // namespace lispc
