#include "runtime/core/HeapLimit.h"

#include <gc/gc.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

namespace lispc {
namespace {

constexpr size_t largeObjectBytes = size_t{1} << 20;
/// A large object is rounded up to one of this many sizes between two powers of two, which wastes
/// at most a sixteenth.
constexpr size_t sizesPerDoubling = 16;
/// Enough to make the error and to run its handler.
constexpr size_t bytesAfterFailure = size_t{256} << 10;
/// The collector gives a block back to the system once it has been free for two collections.
constexpr int collectionsToUnmap = 3;

size_t limit = SIZE_MAX;
/// A collection starts when the memory in use passes this. It is raised above the limit while the
/// heap is full of blocks that are only partly used.
size_t ceiling = SIZE_MAX;

// GC_get_memory_use gives the same, but visits every block.
size_t bytesInUse() { return GC_get_heap_size() - GC_get_free_bytes(); }

size_t margin() { return limit / 32; }

/// Gives free blocks back to the system before a large allocation. Those too small for the object
/// would otherwise stay in memory beside it.
void returnFreeBlocksFor(size_t bytes) {
  for (int round = 0; round < collectionsToUnmap && GC_get_heap_size() + bytes > limit; ++round)
    GC_gcollect_and_unmap();
}

/// Erases stale words that the collector would take for pointers, each of which can keep a large
/// dead object alive. They lie in the unused part of the stack, where the collector's next frames
/// will be, and in its record of where its last mapping ended.
[[gnu::noinline]] void eraseStalePointers() {
  // Mappings are adjacent, so after two small ones the collector's record no longer points into a
  // large object.
  GC_expand_hp(1);
  GC_expand_hp(1);
  char unusedStack[16 << 10];
  explicit_bzero(unusedStack, sizeof unusedStack);
}

bool collectFor(size_t bytes) {
  // The heap counts as exhausted if little could be allocated since the last collection, which
  // means that it freed little.
  const bool isExhausted = GC_get_bytes_since_gc() < margin();
  GC_gcollect();
  if (bytes > margin() && bytesInUse() + bytes > limit) {
    eraseStalePointers();
    GC_gcollect();
  }
  const size_t inUse = bytesInUse();
  const bool fits = inUse + bytes <= limit + (isExhausted ? 0 : margin());
  ceiling = std::clamp(inUse + (fits ? bytes : bytesAfterFailure), limit,
                       limit + margin() + bytesAfterFailure);
  return fits;
}

} // namespace

void setHeapLimit(size_t bytes) { limit = ceiling = bytes != 0 ? bytes : SIZE_MAX; }

bool makeRoomFor(size_t bytes) {
  if (bytes > limit || (bytesInUse() + bytes > ceiling && !collectFor(bytes)))
    return false;
  if (bytes > margin())
    returnFreeBlocksFor(bytes);
  return true;
}

bool hasRoomToSpare(size_t bytes) { return bytesInUse() + bytes <= limit - limit / 4; }

size_t reusableSize(size_t bytes) {
  if (bytes < largeObjectBytes || bytes > limit / 2)
    return bytes;
  const size_t step = std::bit_floor(bytes) / sizesPerDoubling;
  return (bytes + step - 1) / step * step;
}

} // namespace lispc
