// How much memory the process may use.
#pragma once

#include "runtime/core/Heap.h"

#include <string>

namespace lispc {

/// A size in bytes from an environment variable, which may end in K, M, G or T.
size_t sizeFromEnvironment(const char *name, size_t fallback);

/// The lowest limit of the process's control group and of those above it, or SIZE_MAX. `root` goes
/// before the paths of the system's files.
size_t containerMemoryLimit(const std::string &root = "");

/// What the environment variables ask for, or else what the system leaves room for.
HeapSettings chooseHeapSettings();
size_t chooseStackSize();

} // namespace lispc
