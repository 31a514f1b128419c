// A word of the stack may be a stale pointer, and so revive a dead cell. That is harmless: a block
// keeps its size of cell until Boehm's next collection, and all blocks leave the young space before
// that. So a stale field still points to the start of a cell.
#include "runtime/core/YoungMarking.h"

#include "runtime/core/Mutator.h"
#include "runtime/core/YoungBlocks.h"

#include <algorithm>

namespace lispc::young {
namespace {

template <class Element> std::span<const Value> asWords(const Element *start, const void *end) {
  return {reinterpret_cast<const Value *>(start), static_cast<const Value *>(end)};
}

template <class Part> std::span<const Value> wordsOf(const Part &part) {
  return asWords(&part, &part + 1);
}

class Marker {
public:
  explicit Marker(size_t mostBytes) : mostBytes(mostBytes) {}

  /// For a word that is known to be a value, and may be changed if its object moves.
  void markValue(Value value) {
    if (isYoungObject(value))
      markCell(blockOf(value.bits), value.bits & ~tagMask);
  }

  /// For words that may be anything, even the address of a field, or a result that a paused
  /// thread is storing just now.
  [[clang::no_sanitize("address", "thread")]] void markAmbiguous(std::span<const Value> words) {
    for (const Value *word = words.data(); word != words.data() + words.size(); ++word)
      if (isYoung(word->bits))
        pinCellAround(word->bits);
  }

  /// False if it has given up. Most survivors are not in the cache, so each waits in a short queue
  /// while the processor fetches it.
  bool scanMarkedCells() {
    std::array<char *, 16> queue;
    size_t entered = 0;
    for (size_t left = 0; survivorBytes <= mostBytes; ++left) {
      for (; unscannedCount > 0 && entered - left < queue.size(); ++entered)
        __builtin_prefetch(queue[entered % queue.size()] = unscanned[--unscannedCount]);
      if (left == entered)
        return true;
      scanCell(queue[left % queue.size()]);
    }
    return false;
  }

  size_t survivorBytes = 0;
  size_t pinCount = 0;

private:
  void scanCell(char *cell) {
    const Block &block = blockOf(reinterpret_cast<uint64_t>(cell));
    const std::span<const Value> words = block.wordsOf(cell);
    if (block.shape.contents == Contents::Frames)
      return markAmbiguous(words);
    // From the last word, so that a list's element is taken before its rest, and few cells wait.
    for (size_t index = words.size(); index > 0; --index)
      markValue(words[index - 1]);
  }

  void pinCellAround(uint64_t address) {
    Block &block = blockOf(address);
    const uint64_t cell = address - static_cast<uint32_t>(address % blockBytes) % block.cellBytes;
    if (cell % blockBytes < block.firstUsed || cell % blockBytes + block.cellBytes > blockBytes)
      return;
    ++pinCount;
    block.isPinned = true;
    markCell(block, cell);
  }

  void markCell(Block &block, uint64_t cell) {
    const size_t granule = cell % blockBytes / granuleBytes;
    const uint64_t bit = uint64_t{1} << granule % 64;
    if ((block.marks[granule / 64] & bit) != 0)
      return;
    block.marks[granule / 64] |= bit;
    ++block.survivors;
    survivorBytes += block.cellBytes;
    if (block.shape.contents == Contents::Bytes)
      return;
    if (unscannedCount < std::size(tables->unscanned))
      unscanned[unscannedCount++] = reinterpret_cast<char *>(cell);
    else
      mostBytes = 0;
  }

  size_t mostBytes;
  char **unscanned = tables->unscanned;
  size_t unscannedCount = 0;
};

void clearMarks() {
  // Those of other threads are in other cores' caches.
  constexpr size_t lookAhead = 16;
  const std::span<Block *> blocks = tables->blocksInUse.all();
  for (size_t index = 0; index < blocks.size(); ++index) {
    __builtin_prefetch(blocks[std::min(index + lookAhead, blocks.size() - 1)], 1);
    Block *block = blocks[index];
    block->marks = {};
    block->survivors = 0;
    block->isPinned = block->isPinnedForGood;
  }
}

/// Scans a stretch at a time, so that few cells wait to be scanned.
bool markFromAmbiguous(Marker &marker, std::span<const Value> words) {
  constexpr size_t stretch = 4096;
  for (size_t start = 0; start < words.size(); start += stretch) {
    marker.markAmbiguous(words.subspan(start, std::min(stretch, words.size() - start)));
    if (!marker.scanMarkedCells())
      return false;
  }
  return true;
}

bool markFromSlots(Marker &marker, std::span<Value *const> slots) {
  for (const Value *slot : slots) {
    marker.markValue(*slot);
    if (!marker.scanMarkedCells())
      return false;
  }
  return true;
}

/// Takes those threads off the list that hold no young object.
bool markFromThreads(Marker &marker) {
  for (Mutator **link = &awakeMutators; *link != nullptr;) {
    Mutator &thread = **link;
    const size_t pinsBefore = marker.pinCount;
    for (const std::span<const Value> words : rootsOf(thread))
      if (!markFromAmbiguous(marker, words))
        return false;
    thread.isAwake = &thread == mutator || marker.pinCount != pinsBefore;
    if (thread.isAwake)
      link = &thread.nextAwake;
    else
      *link = thread.nextAwake;
  }
  return true;
}

} // namespace

[[gnu::noinline]] ThreadRoots rootsOf(const Mutator &thread) {
  const char *end = std::to_address(thread.stack.memory.end());
  const char *bottom = thread.stack.pausedAt;
  if (bottom == nullptr)
    bottom = &thread == mutator ? static_cast<const char *>(__builtin_frame_address(0)) : end;
  if (bottom < thread.stack.memory.data() || bottom > end)
    bottom = end;
  // What lies between the two parts of the stack has been saved on the heap.
  const StackSection &section = thread.stack.section;
  const bool isSplit = section.barrier != nullptr;
  return {asWords(bottom, isSplit ? section.barrier : end),
          asWords(isSplit ? section.top : end, end),
          wordsOf(thread.stack),
          wordsOf(thread.dynamicState),
          wordsOf(thread.evaluator),
          wordsOf(thread.values),
          {thread.argumentBuffer, thread.argumentsInUse}};
}

size_t rootBytes() {
  size_t count = globals.size();
  for (const Mutator *thread = awakeMutators; thread != nullptr; thread = thread->nextAwake)
    for (const std::span<const Value> words : rootsOf(*thread))
      count += words.size();
  return count * wordBytes;
}

[[gnu::noinline]] std::optional<size_t> markSurvivors(size_t mostBytes) {
  // Puts the callers' registers on the stack.
  __builtin_unwind_init();
  clearMarks();
  Marker marker(mostBytes);
  const bool isDone = markFromThreads(marker) && markFromSlots(marker, globals) &&
                      markFromSlots(marker, tables->rememberedSlots.all());
  return isDone ? std::optional(marker.survivorBytes) : std::nullopt;
}

} // namespace lispc::young
