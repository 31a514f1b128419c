// The limit on the heap, which counts the blocks that are in use. The collector's own limit counts
// all that it has ever mapped, and so stops a program that only makes and drops large objects.
#pragma once

#include <cstddef>

namespace lispc {

/// Zero stands for no limit.
void setHeapLimit(size_t bytes);

/// Before a request to the collector. Collects if the heap is near its limit, and returns false if
/// there is no room even then.
bool makeRoomFor(size_t bytes);

/// Whether the heap is so far from its limit that it may grow without a collection first.
bool hasRoomToSpare(size_t bytes);

/// The size to ask for. A large object gets one of a few sizes, so that the block which it leaves
/// behind fits a later object that is a little larger.
size_t reusableSize(size_t bytes);

} // namespace lispc
