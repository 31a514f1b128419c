#include "runtime/core/HeapLimit.h"

#include <gc/gc.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

namespace lispc {
namespace {

constexpr size_t largeObjectBytes = size_t{1} << 20;
/// Wastes at most a sixteenth.
constexpr size_t sizesPerDoubling = 16;
/// Enough to make the error and to run its handler.
constexpr size_t bytesAfterFailure = size_t{256} << 10;
/// The collector gives a block back to the system once it has been free for two collections.
constexpr int collectionsToUnmap = 3;

size_t limit = SIZE_MAX;
/// Passing this starts a collection. It lies above the limit while the heap is full of blocks that
/// are only partly used.
size_t ceiling = SIZE_MAX;

// GC_get_memory_use gives the same, but visits every block.
size_t bytesInUse() { return GC_get_heap_size() - GC_get_free_bytes(); }

size_t margin() { return limit / 32; }

/// Free blocks that are too small for a large object would stay in memory beside it.
void returnFreeBlocksFor(size_t bytes) {
  for (int round = 0; round < collectionsToUnmap && GC_get_heap_size() + bytes > limit; ++round)
    GC_gcollect_and_unmap();
}

/// The collector takes any word for a pointer, and leaves some of its own about: in the unused part
/// of the stack, where its next frames will lie, and in its note of where its last mapping ended.
/// Each can keep a large dead object alive.
[[gnu::noinline]] void eraseStalePointers() {
  // Mappings are adjacent, so after two small ones that note points at nothing large.
  GC_expand_hp(1);
  GC_expand_hp(1);
  char unusedStack[16 << 10];
  explicit_bzero(unusedStack, sizeof unusedStack);
}

bool collectFor(size_t bytes) {
  // If little was allocated since the last collection, that one freed little.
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

size_t reusableSize(size_t bytes) {
  if (bytes < largeObjectBytes || bytes > limit / 2)
    return bytes;
  const size_t step = std::bit_floor(bytes) / sizesPerDoubling;
  return (bytes + step - 1) / step * step;
}

} // namespace lispc
