#pragma once

namespace lispc {

/// A handle from dlopen, or null. The evaluator looks for a C function there first.
inline void *foreignLibraries = nullptr;

} // namespace lispc
