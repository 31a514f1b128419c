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

HeapSettings settings;
bool isOpen = false;
/// How much is allocated between two young collections, and how much has been since the last.
size_t spaceBytes = 0;
size_t usedBytes = 0;
/// While the space is closed: how much more must be allocated before it opens.
ptrdiff_t pauseBytes = 0;
/// How many collections in a row have found that most objects survive.
unsigned fruitlessCollections = 0;

/// Some of the slots that are remembered, each at the index that its address gives. A field that
/// takes turns between young objects and other values would otherwise be listed again and again.
const void *recentSlots[256];

const void *&recentPlaceOf(const void *slot) {
  return recentSlots[reinterpret_cast<uintptr_t>(slot) / wordBytes % std::size(recentSlots)];
}

void setSpaceBytes(size_t bytes) {
  spaceBytes = settings.youngBytes ? std::min(*settings.youngBytes, largestSpaceBytes)
                                   : std::clamp(bytes, smallestSpaceBytes, largestSpaceBytes);
  // Boehm counts the blocks of the young space as allocated, when it hands them out again after
  // each of its collections. That takes time, so a large space makes them rarer.
  GC_set_min_bytes_allocd(spaceBytes + std::clamp(spaceBytes / 2, leastBytesBetweenCollections,
                                                  2 * leastBytesBetweenCollections));
}

void noteUnusedCells(const Region &region) {
  if (region.top != 0 && isYoung(region.top))
    blockOf(region.top).firstUsed = region.top;
}

void withdraw(Region &region) {
  noteUnusedCells(region);
  region = {0, INTPTR_MAX};
}

bool mapTables() {
  void *memory = mmap(nullptr, sizeof(Tables), PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  tables = memory != MAP_FAILED ? static_cast<Tables *>(memory) : nullptr;
  return tables != nullptr;
}

/// Boehm asks whether a collection is due only when it hands out blocks, and the young space takes
/// its blocks with collections paused.
void collectOldObjectsIfDue() { GC_collect_a_little(); }

void openIfDue() {
  if (pauseBytes > 0 || !mutator.dynamicState.allowsYoungSpace || spaceBytes == 0)
    return;
  if (tables == nullptr && !mapTables())
    return closeYoungSpace(spaceBytes);
  if (GC_get_bytes_since_gc() > leastBytesBetweenCollections)
    collectOldObjectsIfDue();
  // The regions still hold old cells, and a new object is filled without the write barrier.
  withdrawRegions();
  usedBytes = 0;
  isOpen = true;
}

/// A larger space gives objects longer to die. A smaller one stays in the cache.
void adaptSize(size_t work) {
  if (work > spaceBytes / 16)
    setSpaceBytes(2 * spaceBytes);
  else if (work < spaceBytes / 256)
    setSpaceBytes(spaceBytes - spaceBytes / 8);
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
  std::ranges::fill(recentSlots, nullptr);
  const size_t roots = rootBytes();
  // The checking mode wants objects to move, whatever that costs.
  const size_t mostSurvivors = settings.check != nullptr ? SIZE_MAX : spaceBytes / 2;
  const bool isStackTooDeep = roots > 2 * std::max(spaceBytes, smallestSpaceBytes);
  const std::optional<size_t> survivors =
      isStackTooDeep ? std::nullopt : markSurvivors(mostSurvivors);
  if (!survivors)
    return giveUpCollection(roots);
  fruitlessCollections = 0;
  usedBytes = 0;
  if (!promoteSurvivors(tables->blocksInUse.size / 8, settings.check))
    closeYoungSpace(0);
  adaptSize(*survivors + roots / 4);
}

/// Nothing if the space has had to close.
std::span<char> takeYoungCells(CellShape shape) {
  char *start = tryToTakeBlock(shape);
  if (start == nullptr) {
    closeYoungSpace(spaceBytes);
    return {};
  }
  const size_t cellBytes = shape.cellBytes();
  const size_t end = blockBytes / cellBytes * cellBytes;
  const size_t share = spaceBytes / fewestBlocks;
  const size_t bytes = share >= end ? end : std::max(share / cellBytes * cellBytes, cellBytes);
  const auto address = reinterpret_cast<uint64_t>(start);
  Block &block = blockOf(address);
  block = {.start = start,
           .firstUsed = address + end - bytes,
           .cellBytes = static_cast<uint16_t>(cellBytes),
           .shape = shape};
  youngMap[youngMapIndex(address)] = address >> blockShift;
  tables->blocksInUse.push(&block);
  usedBytes += bytes;
  return {start + end - bytes, bytes};
}

std::span<char> tryToTakeYoungCells(CellShape shape) {
  const Uninterruptible section;
  if (isOpen && (usedBytes >= spaceBytes || tables->blocksInUse.isFull())) {
    collect();
    collectOldObjectsIfDue();
  }
  if (!isOpen)
    openIfDue();
  return isOpen ? takeYoungCells(shape) : std::span<char>();
}

void addRememberedSlot(void *slot) {
  const std::span<const char> stack = mutator.stack.memory;
  if (!isOpen || (slot >= stack.data() && slot < std::to_address(stack.end())))
    return;
  if (tables->rememberedSlots.isFull())
    return closeYoungSpace(0);
  tables->rememberedSlots.push(static_cast<Value *>(slot));
  recentPlaceOf(slot) = slot;
}

[[gnu::noinline, clang::preserve_most]] void rememberUnlessKnown(void *slot) {
  // A slot that holds a young object is remembered already. Noting that spares the next store
  // this call.
  if (isYoungObject(*static_cast<const Value *>(slot)))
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
  pauseBytes = std::max(pauseBytes, static_cast<ptrdiff_t>(forBytes));
  if (!isOpen)
    return;
  const Uninterruptible section;
  for (const Block *block : tables->blocksInUse.all())
    removeFromMap(*block);
  tables->blocksInUse.size = 0;
  tables->rememberedSlots.size = 0;
  std::ranges::fill(recentSlots, nullptr);
  isOpen = false;
}

void withdrawRegions() {
  std::ranges::for_each(mutator.compiledRegions, withdraw);
  for (auto &regions : mutator.runtimeRegions)
    std::ranges::for_each(regions, withdraw);
}

void pinYoungObject(Value object) {
  if (isOpen && !isImmediate(object))
    blockOf(object.bits).isPinnedForGood = true;
}

[[clang::preserve_most]] void rememberSlot(void *slot) {
  if (recentPlaceOf(slot) != slot)
    rememberUnlessKnown(slot);
}

void rememberYoungValues(std::span<const Value> stored) {
  if (!isOpen || stored.empty() || isYoung(stored.data()))
    return;
  for (const Value &value : stored)
    if (isYoungObject(value))
      addRememberedSlot(const_cast<Value *>(&value));
}

intptr_t refillRegion(Region &region, CellShape shape) {
  const SavedErrno saved;
  withdraw(region);
  std::span<char> cells = tryToTakeYoungCells(shape);
  if (cells.empty()) {
    cells = takeRun(shape);
    pauseBytes -= static_cast<ptrdiff_t>(cells.size());
  }
  const auto start = reinterpret_cast<intptr_t>(cells.data());
  region = {start + static_cast<intptr_t>(cells.size() - shape.cellBytes()), start};
  return region.top;
}

[[clang::preserve_most]] void *refillCompiledRegion(size_t granules) {
  return reinterpret_cast<void *>(refillRegion(mutator.compiledRegions[granules],
                                               {Contents::Values, static_cast<uint8_t>(granules)}));
}

Value *allocateWordsForCompiledCode(size_t count) { return allocateWords(count); }

} // namespace lispc
