#pragma once

#include <cstddef>

namespace lispc {

/// How many cores the process may use, by its affinity and its container's quota. At least one.
size_t countUsableCores();

/// How many threads the process has. SIZE_MAX if that is not known.
size_t countSystemThreads();

} // namespace lispc
