// How much memory the process may use.
#pragma once

#include "runtime/core/Heap.h"

namespace lispc {

/// A size in bytes from an environment variable, which may end in K, M, G or T.
size_t sizeFromEnvironment(const char *name, size_t fallback);

/// What the environment variables ask for, or else what the system leaves room for.
HeapSettings chooseHeapSettings();
size_t chooseStackSize();
size_t chooseThreadStackSize();

} // namespace lispc
