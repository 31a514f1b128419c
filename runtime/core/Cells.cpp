#include "runtime/core/Cells.h"

#include "runtime/core/Heap.h"
#include "runtime/core/HeapLimit.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/core/Threading.h"
#include "runtime/core/YoungBlocks.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

namespace lispc {
namespace {

using Link = FreeLink;

size_t stressInterval = 0;
size_t allocationsUntilStress = 0;

/// Since Boehm's last collection, and between its last two.
size_t bytesSetAside = 0;
size_t bytesSetAsideBefore = 0;

Supply &supplyOf(CellShape shape) { return mutator->heap.supplyOf(shape); }

char *pop(Link *&list) {
  return reinterpret_cast<char *>(std::exchange(list, std::exchange(list->next, nullptr)));
}

// Optimised code may keep only the address of a field in its frame, so here a pointer into the
// middle of an object keeps it alive.
GC_ms_entry *markFrames(GC_word *cell, GC_ms_entry *top, GC_ms_entry *limit,
                        GC_word /*environment*/) {
  for (void *&word : std::span(reinterpret_cast<void **>(cell), GC_size(cell) / wordBytes))
    if (void *object = GC_base(word))
      top = GC_mark_and_push(object, top, limit, &word);
  return top;
}

int boehmKindOf(Contents contents) {
  if (contents != Contents::Frames)
    return contents == Contents::Values ? GC_I_NORMAL : GC_I_PTRFREE;
  static int kind = 0;
  if (kind == 0)
    kind = GC_new_kind(GC_new_free_list(), GC_MAKE_PROC(GC_new_proc(markFrames), 0), 0, 1);
  return kind;
}

/// Under the heap lock. With threads, to let Boehm collect costs as much as ten allocations. So it
/// gets that chance only now and then, once its free blocks run low.
bool canWaitToCollect(size_t bytes) {
  constexpr size_t bytesBetweenChances = size_t{256} << 10;
  static size_t lastChance = 0;
  if (threading == nullptr || stressInterval != 0 || bytes > 4 * blockBytes ||
      !hasRoomToSpare(bytes))
    return false;
  if (GC_get_free_bytes() < 2 * bytesBetweenChances &&
      GC_get_bytes_since_gc() - lastChance > bytesBetweenChances) {
    const CollectorLock lock;
    GC_collect_a_little();
    lastChance = GC_get_bytes_since_gc();
  }
  return true;
}

template <class Request> auto askCollector(size_t bytes, Request request) {
  decltype(request()) memory = nullptr;
  {
    const SavedErrno saved;
    const HeapLock lock;
    if (canWaitToCollect(bytes)) {
      const CollectionPause pause;
      memory = request();
    }
    if (memory == nullptr) {
      const CollectorLock mayCollect;
      memory = makeRoomFor(bytes) ? request() : nullptr;
    }
  }
  if (memory == nullptr)
    raiseOutOfMemory();
  return memory;
}

[[gnu::noinline]] void *allocateOne(Contents contents, size_t bytes) {
  return askCollector(bytes, [=] {
    if (stressInterval != 0 && ++allocationsUntilStress >= stressInterval) {
      allocationsUntilStress = 0;
      GC_gcollect();
    }
    return GC_generic_malloc(reusableSize(bytes), boehmKindOf(contents));
  });
}

/// The free cells of one block. Null if there is no room.
Link *fetchCells(CellShape shape) {
  void *list = nullptr;
  GC_generic_malloc_many(shape.cellBytes(), boehmKindOf(shape.contents), &list);
  return static_cast<Link *>(list);
}

[[gnu::noinline]] void refill(CellShape shape) {
  Link *cells = nullptr;
  if (stressInterval == 0)
    cells = askCollector(shape.cellBytes(), [=] { return fetchCells(shape); });
  else
    cells = new (allocateOne(shape.contents, shape.cellBytes())) Link{};
  supplyOf(shape).cells = cells;
}

/// The last of the cells at the front of a list that each lie just below the one before.
Link *endOfRun(Link *cell, size_t cellBytes) {
  auto address = reinterpret_cast<uintptr_t>(cell);
  while (reinterpret_cast<uintptr_t>(reinterpret_cast<Link *>(address)->next) ==
         address - cellBytes) {
    // Computing each address lets the loads overlap. Without this, the compiler would use the link.
    asm("" : "+r"(address));
    address -= cellBytes;
  }
  return reinterpret_cast<Link *>(address);
}

bool isWholeBlock(Link *first, Link *last, size_t cellBytes) {
  const auto start = reinterpret_cast<uintptr_t>(last);
  const size_t bytes = reinterpret_cast<uintptr_t>(first) + cellBytes - start;
  return last->next == nullptr && start % blockBytes == 0 && bytes <= blockBytes &&
         bytes + cellBytes > blockBytes;
}

bool canBecomeYoung(const void *block) {
  return loadShared(youngMap[youngMapIndex(reinterpret_cast<uint64_t>(block))]) == 0;
}

} // namespace

void setStressInterval(size_t allocations) { stressInterval = allocations; }

void *allocateOld(Contents contents, size_t bytes) {
  if (bytes - 1 >= inlineGranules * granuleBytes)
    return allocateOne(contents, bytes);
  const CellShape shape{contents, static_cast<uint8_t>(sizeClassOf(bytes))};
  if (supplyOf(shape).cells == nullptr)
    refill(shape);
  return pop(supplyOf(shape).cells);
}

std::span<char> takeRun(CellShape shape) {
  Link *&cells = supplyOf(shape).cells;
  if (cells == nullptr)
    refill(shape);
  Link *last = endOfRun(cells, shape.cellBytes());
  char *end = reinterpret_cast<char *>(std::exchange(cells, last->next)) + shape.cellBytes();
  return {reinterpret_cast<char *>(last), end};
}

void *tryToTakeCell(CellShape shape) {
  Link *&cells = supplyOf(shape).cells;
  if (cells == nullptr) {
    const CollectionPause pause;
    cells = hasRoomToSpare(blockBytes) ? fetchCells(shape) : nullptr;
  }
  return cells != nullptr ? pop(cells) : nullptr;
}

/// Boehm hands out its partly used blocks before the empty ones. Their cells go to old objects.
char *tryToTakeBlock(CellShape shape) {
  const CollectionPause pause;
  while (hasRoomToSpare(blockBytes)) {
    const size_t bytesBefore = GC_get_bytes_since_gc();
    Link *first = fetchCells(shape);
    if (first == nullptr)
      break;
    Link *last = endOfRun(first, shape.cellBytes());
    if (isWholeBlock(first, last, shape.cellBytes()) && canBecomeYoung(last))
      return reinterpret_cast<char *>(last);
    bytesSetAside += GC_get_bytes_since_gc() - bytesBefore;
    while (last->next != nullptr)
      last = last->next;
    last->next = std::exchange(supplyOf(shape).cells, first);
  }
  return nullptr;
}

size_t bytesOfPartlyUsedBlocks() { return std::max(bytesSetAside, bytesSetAsideBefore); }

void dropFreeCells() {
  bytesSetAsideBefore = std::exchange(bytesSetAside, 0);
  for (Mutator *thread = allMutators; thread != nullptr; thread = thread->next)
    for (auto &supplies : thread->heap.supplies)
      for (Supply &supply : supplies)
        for (const young::Block *block = std::exchange(supply, {}).idleBlocks; block != nullptr;
             block = block->nextIdle)
          removeFromMap(*block);
}

} // namespace lispc
