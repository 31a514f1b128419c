// The checking mode of the young space, which LISPC_GC_CHECK turns on.
#pragma once

#include "runtime/core/Value.h"

namespace lispc {

/// Aborts if anything reachable from the roots points to a cell that a young collection has freed.
/// Returns the number of objects that it has visited. A root may be any word of a live object.
size_t checkHeap(std::span<const Value> roots);

} // namespace lispc
