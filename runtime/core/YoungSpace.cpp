// Filling regions, and deciding when to collect, how large the space is and whether it is open.
#include "runtime/core/YoungSpace.h"

#include "runtime/core/Cells.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/core/Uninterruptible.h"
#include "runtime/core/YoungBlocks.h"
#include "runtime/core/YoungMarking.h"
#include "runtime/core/YoungPromotion.h"

#include <gc/gc.h>

#include <sys/mman.h>

namespace lispc {

uint64_t youngMap[youngMapSize];

using namespace young;

namespace {

constexpr size_t smallestSpaceBytes = size_t{1} << 20;
/// How much must become old between two of Boehm's collections.
constexpr size_t leastBytesBetweenCollections = size_t{4} << 20;
/// A program that allocates less than this does not pay for setting the space up.
constexpr size_t bytesBeforeOpening = size_t{64} << 10;
/// A tiny space, as tests ask for, still has this many blocks, each partly used.
constexpr size_t fewestBlocks = 16;

// These change only while all other threads are stopped.
HeapSettings settings;
bool isOpen = false;
/// How much is allocated between two young collections.
size_t spaceBytes = 0;
/// The next collection is due when this many blocks are in use.
size_t blockLimit = 0;
/// How many collections in a row have found that most objects survive.
unsigned fruitlessCollections = 0;

/// While the space is closed: how much more must be allocated before it opens. An update that is
/// lost in a race only delays that.
ptrdiff_t pauseBytes = 0;
/// There was no room to remember a slot, so the space must close before its next collection.
bool hasLostTrack = false;

const void *&recentPlaceOf(const void *slot) {
  auto &recent = mutator->heap.recentSlots;
  return recent[reinterpret_cast<uintptr_t>(slot) / wordBytes % std::size(recent)];
}

void setSpaceBytes(size_t bytes) {
  spaceBytes = settings.youngBytes ? std::min(*settings.youngBytes, largestSpaceBytes)
                                   : std::clamp(bytes, smallestSpaceBytes, largestSpaceBytes);
  // Boehm counts the blocks of the young space as allocated, when it hands them out again after
  // each of its collections. That takes time, so a large space makes them rarer. It also counts the
  // free cells of partly used blocks, and each waiting thread may leave one of those.
  GC_set_min_bytes_allocd(
      spaceBytes + bytesOfPartlyUsedBlocks() +
      std::clamp(spaceBytes / 2, leastBytesBetweenCollections, 2 * leastBytesBetweenCollections));
}

void startRound() {
  blockLimit = std::min(tables->blocksInUse.size + std::max(spaceBytes / blockBytes, fewestBlocks),
                        mostBlocks);
}

void withdraw(Region &region) {
  // A store would take the line from its thread's core.
  if (region.limit == INTPTR_MAX)
    return;
  if (region.top != 0 && isYoung(region.top))
    blockOf(region.top).firstUsed = region.top % blockBytes;
  region = {0, INTPTR_MAX};
}

/// Makes the lists of blocks and slots readable. Returns how many threads have taken blocks.
size_t gatherShares() {
  size_t takers = 0;
  for (Mutator *thread = awakeMutators; thread != nullptr; thread = thread->nextAwake) {
    LocalHeap &heap = thread->heap;
    takers += heap.takenBlocks.lastCount == tables->blocksInUse.largestShare ? 1 : 0;
    heap.takenBlocks.giveUp();
    heap.rememberedSlots.giveUp();
    if (std::ranges::any_of(heap.recentSlots, std::identity()))
      std::ranges::fill(heap.recentSlots, nullptr);
  }
  tables->blocksInUse.closeGaps();
  tables->rememberedSlots.closeGaps();
  return takers;
}

bool mapTables() {
  void *memory = mmap(nullptr, sizeof(Tables), PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  tables = memory != MAP_FAILED ? static_cast<Tables *>(memory) : nullptr;
  return tables != nullptr;
}

/// Boehm asks whether a collection is due only when it hands out blocks, and the young space takes
/// its blocks with collections paused.
void collectOldObjectsIfDue() {
  if (GC_get_bytes_since_gc() <= leastBytesBetweenCollections)
    return;
  const CollectorLock lock;
  GC_collect_a_little();
}

bool allThreadsAllowYoungSpace() {
  for (const Mutator *thread = awakeMutators; thread != nullptr; thread = thread->nextAwake)
    if (!thread->dynamicState.allowsYoungSpace)
      return false;
  return true;
}

void openIfDue() {
  if (loadShared(pauseBytes) > 0 || !mutator->dynamicState.allowsYoungSpace || spaceBytes == 0)
    return;
  const HeapLock lock;
  if (isOpen)
    return;
  stopOtherThreads();
  if (!allThreadsAllowYoungSpace() || (tables == nullptr && !mapTables()))
    return closeYoungSpace(spaceBytes);
  collectOldObjectsIfDue();
  // The regions still hold old cells, and a new object is filled without the write barrier.
  withdrawRegions();
  startRound();
  isOpen = true;
}

/// A larger space gives objects longer to die. A smaller one stays in the cache, of which each busy
/// thread has its own.
void adaptSize(size_t work, size_t busyThreads) {
  size_t bytes = spaceBytes;
  if (work > spaceBytes / 16)
    bytes *= 2;
  else if (work < spaceBytes / 256)
    bytes -= spaceBytes / 8;
  setSpaceBytes(std::max(bytes, busyThreads * smallestSpaceBytes));
}

/// Making objects old where they lie is cheaper than finding out that they live.
void giveUpCollection(size_t roots) {
  constexpr unsigned mostDoublings = 3;
  // Whatever an old vector or table holds survives, even if that container is dead. A larger space
  // would not change that.
  const bool fillsOldObjects = tables->rememberedSlots.size > spaceBytes / 1024;
  const bool canGrow = spaceBytes < largestSpaceBytes && !settings.youngBytes && !fillsOldObjects;
  const size_t pause = canGrow ? 0 : spaceBytes << std::min(fruitlessCollections++, mostDoublings);
  closeYoungSpace(std::max(pause, canGrow ? 0 : roots));
  setSpaceBytes(std::max(canGrow ? 2 * spaceBytes : spaceBytes, roots));
}

void collect() {
  withdrawRegions();
  const size_t busyThreads = gatherShares();
  const size_t roots = rootBytes();
  // The checking mode wants objects to move, whatever that costs.
  const size_t mostSurvivors = settings.check != nullptr ? SIZE_MAX : spaceBytes / 2;
  const bool isStackTooDeep = roots > 2 * std::max(spaceBytes, smallestSpaceBytes);
  const std::optional<size_t> survivors =
      isStackTooDeep ? std::nullopt : markSurvivors(mostSurvivors);
  if (!survivors)
    return giveUpCollection(roots);
  fruitlessCollections = 0;
  if (!promoteSurvivors(tables->blocksInUse.size / 8, settings.check))
    closeYoungSpace(0);
  adaptSize(*survivors + roots / 4, busyThreads);
  startRound();
}

bool hasRoomForBlock() {
  return !loadShared(hasLostTrack) &&
         tables->blocksInUse.makeRoom(mutator->heap.takenBlocks, blockLimit);
}

void collectIfDue() {
  const HeapLock lock;
  // Another thread may have collected while this one waited for the lock.
  if (!isOpen || hasRoomForBlock())
    return;
  stopOtherThreads();
  if (hasLostTrack)
    return closeYoungSpace(0);
  collect();
  collectOldObjectsIfDue();
}

/// False if another thread has just given its place to another block.
bool addToMap(uint64_t address) {
  const std::atomic_ref place(youngMap[youngMapIndex(address)]);
  uint64_t vacant = 0;
  if (threading != nullptr)
    return place.compare_exchange_strong(vacant, address >> blockShift, std::memory_order_relaxed);
  place.store(address >> blockShift, std::memory_order_relaxed);
  return true;
}

/// Gets an idle block from Boehm, unless another thread is quicker to take its place in the map.
void addIdleBlock(CellShape shape) {
  char *start = tryToTakeBlock(shape);
  const auto address = reinterpret_cast<uint64_t>(start);
  if (start == nullptr)
    return closeYoungSpace(spaceBytes);
  if (!addToMap(address))
    return;
  Block &block = blockOf(address);
  block = {.start = start,
           .owner = &mutator->heap,
           .cellBytes = static_cast<uint16_t>(shape.cellBytes()),
           .shape = shape};
  makeIdle(block);
}

/// The processor's own prefetching starts afresh in each block, so the first cells would come late.
void prefetch(const Block *block) {
  constexpr size_t lineBytes = 64;
  constexpr size_t lines = 8;
  if (block == nullptr)
    return;
  __builtin_prefetch(block->nextIdle, 1);
  for (size_t line = 1; line <= lines; ++line)
    __builtin_prefetch(block->start + blockBytes - line * lineBytes);
}

std::span<char> takeIdleBlock(Block *&idleBlocks) {
  Block &block = *std::exchange(idleBlocks, idleBlocks->nextIdle);
  prefetch(idleBlocks);
  const size_t cellBytes = block.cellBytes;
  const size_t end = blockBytes / cellBytes * cellBytes;
  const size_t share = spaceBytes / fewestBlocks;
  const size_t bytes = share >= end ? end : std::max(share / cellBytes * cellBytes, cellBytes);
  block.owner = &mutator->heap;
  block.firstUsed = static_cast<uint16_t>(end - bytes);
  block.isPinnedForGood = false;
  mutator->heap.takenBlocks.push(&block);
  return {block.start + block.firstUsed, bytes};
}

/// Nothing if the space is closed.
std::span<char> tryToTakeYoungCells(CellShape shape) {
  const Uninterruptible section;
  for (;;) {
    if (!isOpen)
      openIfDue();
    if (!isOpen)
      return {};
    if (!hasRoomForBlock())
      collectIfDue();
    else if (Block *&idleBlocks = mutator->heap.supplyOf(shape).idleBlocks)
      return takeIdleBlock(idleBlocks);
    else
      addIdleBlock(shape);
  }
}

std::span<char> takeCells(CellShape shape) {
  for (;;) {
    if (const std::span<char> cells = tryToTakeYoungCells(shape); !cells.empty())
      return cells;
    const std::span<char> cells = takeRun(shape);
    storeShared(pauseBytes, loadShared(pauseBytes) - std::ssize(cells));
    // Old cells will not do if another thread has opened the space meanwhile.
    if (!isOpen)
      return cells;
  }
}

void addRememberedSlot(void *slot) {
  const std::span<const char> stack = mutator->stack.memory;
  if (!isOpen || (slot >= stack.data() && slot < std::to_address(stack.end())))
    return;
  ListShare<Value> &share = mutator->heap.rememberedSlots;
  if (tables->rememberedSlots.makeRoom(share))
    share.push(static_cast<Value *>(slot));
  else
    storeShared(hasLostTrack, true);
  recentPlaceOf(slot) = slot;
}

[[gnu::noinline, clang::preserve_most]] void rememberUnlessKnown(void *slot) {
  // A slot that holds a young object is remembered already. Noting that spares the next store
  // this call.
  if (isYoungObject(*static_cast<const Slot *>(slot)))
    recentPlaceOf(slot) = slot;
  else
    addRememberedSlot(slot);
}

} // namespace

void configureYoungSpace(const HeapSettings &chosen) {
  settings = chosen;
  if (settings.stressInterval != 0)
    settings.youngBytes = 0;
  setSpaceBytes(smallestSpaceBytes);
  pauseBytes = settings.youngBytes ? 0 : bytesBeforeOpening;
  // Otherwise the zero here would make all small words look young.
  youngMap[0] = UINT64_MAX;
}

void registerGlobals(std::span<Value *const> addresses) { globals = addresses; }

void closeYoungSpace(size_t forBytes) {
  storeShared(pauseBytes, std::max(loadShared(pauseBytes), static_cast<ptrdiff_t>(forBytes)));
  if (!isOpen)
    return;
  const HeapLock lock;
  stopOtherThreads();
  gatherShares();
  for (const Block *block : tables->blocksInUse.all())
    removeFromMap(*block);
  tables->blocksInUse.size = 0;
  tables->rememberedSlots.size = 0;
  hasLostTrack = false;
  isOpen = false;
}

void withdrawRegions() {
  for (Mutator *thread = awakeMutators; thread != nullptr; thread = thread->nextAwake) {
    std::ranges::for_each(thread->compiledRegions, withdraw);
    for (auto &regions : thread->runtimeRegions)
      std::ranges::for_each(regions, withdraw);
  }
}

void pinYoungObject(Value object) {
  if (isOpen && !isImmediate(object))
    storeShared(blockOf(object.bits).isPinnedForGood, true);
}

[[clang::preserve_most]] void rememberSlot(void *slot) {
  if (recentPlaceOf(slot) != slot)
    rememberUnlessKnown(slot);
}

void rememberYoungValues(std::span<const Value> stored) {
  if (!isOpen || stored.empty() || isYoung(stored.data()))
    return;
  for (const Value &value : stored)
    if (isYoungObject({loadShared(value.bits)}))
      addRememberedSlot(const_cast<Value *>(&value));
}

intptr_t refillRegion(Region &region, CellShape shape) {
  const SavedErrno saved;
  withdraw(region);
  const std::span<char> cells = takeCells(shape);
  const auto start = reinterpret_cast<intptr_t>(cells.data());
  region = {start + static_cast<intptr_t>(cells.size() - shape.cellBytes()), start};
  return region.top;
}

[[clang::preserve_most]] void *refillCompiledRegion(size_t granules) {
  return reinterpret_cast<void *>(refillRegion(mutator->compiledRegions[granules],
                                               {Contents::Values, static_cast<uint8_t>(granules)}));
}

Value *allocateWordsForCompiledCode(size_t count) { return allocateWords(count); }

} // namespace lispc
