#include "runtime/core/YoungPromotion.h"

#include "runtime/core/Cells.h"
#include "runtime/core/YoungBlocks.h"

#include <algorithm>
#include <cstring>

namespace lispc::young {
namespace {

/// After evacuation, the first word of a survivor's cell holds its new address.
char *&forwardingAddress(void *cell) { return *static_cast<char **>(cell); }

bool isDense(const Block &block) {
  return size_t{block.survivors} * block.cellBytes >= blockBytes / 2;
}

/// False, with nothing moved, if there is no room.
bool evacuate(const Block &block) {
  void *homes[granulesPerBlock];
  for (void *&home : std::span(homes, block.survivors))
    if (home = tryToTakeCell(block.shape); home == nullptr)
      return false;
  void **next = homes;
  block.forEachSurvivor([&](char *cell) {
    char *home = static_cast<char *>(*next++);
    for (size_t offset = 0; offset < block.cellBytes; offset += granuleBytes)
      std::memcpy(home + offset, cell + offset, granuleBytes);
    forwardingAddress(cell) = home;
  });
  return true;
}

Fate settle(const Block &block, bool mayStay) {
  if (block.survivors == 0)
    return Fate::Recycle;
  if (mayStay)
    return Fate::StayYoung;
  return block.isPinned || isDense(block) || !evacuate(block) ? Fate::Adopt : Fate::Evacuate;
}

/// A word of a saved frame may or may not be a pointer, so it cannot be remembered and updated as a
/// slot. Once such a frame is old, nothing may stay young.
bool holdsLiveFrames(const Block *block) {
  return block->shape.contents == Contents::Frames && block->survivors > 0;
}

void settleBlocks(size_t newestBlocks) {
  const std::span<Block *> blocks = tables->blocksInUse.all();
  size_t firstToStay = blocks.size() - std::min(newestBlocks, blocks.size());
  if (std::ranges::any_of(blocks.first(firstToStay), holdsLiveFrames))
    firstToStay = blocks.size();
  for (size_t index = 0; index < blocks.size(); ++index) {
    if (index + 1 < firstToStay && !isDense(*blocks[index + 1]))
      blocks[index + 1]->prefetchSurvivors();
    blocks[index]->fate = settle(*blocks[index], index >= firstToStay);
  }
}

/// Follows the object in the slot if it has moved, and tells whether it is still young.
bool update(Value &slot) {
  if (!isYoungObject(slot))
    return false;
  const Fate fate = blockOf(slot.bits).fate;
  if (fate == Fate::Evacuate)
    slot.bits = reinterpret_cast<uint64_t>(
                    forwardingAddress(reinterpret_cast<void *>(slot.bits & ~tagMask))) +
                (slot.bits & tagMask);
  return fate == Fate::StayYoung;
}

/// Calls `visit(block, word)` on each word of each survivor that holds values, at its new address.
template <class Visit> void forEachSurvivingField(Visit visit) {
  const std::span<Block *> blocks = tables->blocksInUse.all();
  for (size_t index = 0; index < blocks.size(); ++index) {
    if (index + 1 < blocks.size())
      blocks[index + 1]->prefetchSurvivors();
    const Block &block = *blocks[index];
    if (block.survivors > 0 && block.shape.contents == Contents::Values)
      block.forEachSurvivor([&](char *cell) {
        for (Value &word :
             block.wordsOf(block.fate == Fate::Evacuate ? forwardingAddress(cell) : cell))
          visit(block, word);
      });
  }
}

bool updateReferences() {
  auto &remembered = tables->rememberedSlots;
  for (Value *global : globals)
    update(*global);
  for (Value *slot : std::span(remembered.elements, std::exchange(remembered.size, 0)))
    if (update(*slot))
      remembered.push(slot);
  bool hasRoom = true;
  forEachSurvivingField([&](const Block &block, Value &word) {
    if (!update(word) || block.fate == Fate::StayYoung)
      return;
    hasRoom = !remembered.isFull();
    if (hasRoom)
      remembered.push(&word);
  });
  return hasRoom;
}

std::vector<Value> gatherRoots(std::span<Value *const> slots) {
  std::vector<Value> roots;
  for (const std::span<Value *const> places : {globals, slots})
    for (const Value *place : places)
      roots.push_back(*place);
  forEachSurvivingField([&](const Block & /*block*/, Value word) { roots.push_back(word); });
  return roots;
}

void poisonFreedCells(const Block &block) {
  for (size_t offset = 0; offset + block.cellBytes <= blockBytes; offset += block.cellBytes)
    if (char *cell = block.start + offset; block.fate == Fate::Evacuate || !block.isMarked(cell))
      std::ranges::fill(block.wordsOf(cell), poison);
}

/// A check takes time in proportion to the heap, so those of a large heap come less often.
void poisonAndCheck(std::span<Value *const> oldSlots, decltype(HeapSettings::check) check) {
  constexpr size_t objectsPerCollection = 2000;
  static size_t collectionsToSkip = 0;
  const bool isDue = collectionsToSkip == 0;
  const std::vector<Value> roots = isDue ? gatherRoots(oldSlots) : std::vector<Value>();
  for (const Block *block : tables->blocksInUse.all())
    poisonFreedCells(*block);
  collectionsToSkip = isDue ? check(roots) / objectsPerCollection : collectionsToSkip - 1;
}

void releaseBlocks() {
  auto &inUse = tables->blocksInUse;
  for (Block *block : std::span(inUse.elements, std::exchange(inUse.size, 0))) {
    if (block->fate == Fate::StayYoung)
      inUse.push(block);
    else if (block->fate == Fate::Adopt)
      removeFromMap(*block);
    else
      makeIdle(*block);
  }
}

} // namespace

bool promoteSurvivors(size_t newestBlocks, decltype(HeapSettings::check) check) {
  std::vector<Value *> oldSlots;
  if (check != nullptr)
    std::ranges::copy(tables->rememberedSlots.all(), std::back_inserter(oldSlots));
  settleBlocks(newestBlocks);
  const bool hasRoom = updateReferences();
  if (check != nullptr)
    poisonAndCheck(oldSlots, check);
  releaseBlocks();
  return hasRoom;
}

} // namespace lispc::young
