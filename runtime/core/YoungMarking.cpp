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

/// From the caller's frame up, in two parts. What lies between them has been saved on the heap.
[[gnu::noinline]] std::array<std::span<const Value>, 2> stackInUse() {
  const auto *bottom = static_cast<const char *>(__builtin_frame_address(0));
  const char *end = std::to_address(mutator.stack.memory.end());
  const StackSection &section = mutator.stack.section;
  if (section.barrier == nullptr)
    return {asWords(bottom, end), {}};
  return {asWords(bottom, section.barrier), asWords(section.top, end)};
}

class Marker {
public:
  explicit Marker(size_t mostBytes) : mostBytes(mostBytes) {}

  /// For a word that is known to be a value, and may be changed if its object moves.
  void markValue(Value value) {
    if (isYoungObject(value))
      markCell(blockOf(value.bits), value.bits & ~tagMask);
  }

  /// For words that may be anything, even the address of a field.
  [[clang::no_sanitize("address")]] void markAmbiguous(std::span<const Value> words) {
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
    if (cell < block.firstUsed || cell % blockBytes + block.cellBytes > blockBytes)
      return;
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
  for (Block *block : tables->blocksInUse.all()) {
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

} // namespace

size_t rootBytes() {
  const auto [inner, outer] = stackInUse();
  return (inner.size() + outer.size() + globals.size() + mutator.argumentsInUse) * wordBytes;
}

[[gnu::noinline]] std::optional<size_t> markSurvivors(size_t mostBytes) {
  // Puts the callers' registers on the stack.
  __builtin_unwind_init();
  clearMarks();
  Marker marker(mostBytes);
  const auto [inner, outer] = stackInUse();
  const bool isDone =
      markFromAmbiguous(marker, inner) && markFromAmbiguous(marker, outer) &&
      markFromAmbiguous(marker, asWords(&mutator.stack, &mutator.stack + 1)) &&
      markFromAmbiguous(marker, asWords(&mutator.dynamicState, &mutator.dynamicState + 1)) &&
      markFromAmbiguous(marker, asWords(&mutator.evaluator, &mutator.evaluator + 1)) &&
      markFromAmbiguous(marker, {mutator.argumentBuffer, mutator.argumentsInUse}) &&
      markFromSlots(marker, globals) && markFromSlots(marker, tables->rememberedSlots.all());
  return isDone ? std::optional(marker.survivorBytes) : std::nullopt;
}

} // namespace lispc::young
