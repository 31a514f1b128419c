#pragma once

#include "runtime/threads/Thread.h"

namespace lispc {

void acquire(Lock &lock);
void releaseDownTo(size_t count);

} // namespace lispc
