// What the young space knows of its blocks, and of the old slots that point into them.
#pragma once

#include "runtime/core/Mutator.h"

#include <array>

namespace lispc::young {

inline constexpr size_t largestSpaceBytes = size_t{32} << 20;
inline constexpr size_t mostBlocks = 2 * largestSpaceBytes / blockBytes;

/// What becomes of a block at the end of a young collection.
enum class Fate : uint8_t {
  /// It has no survivors, and is used again.
  Recycle,
  /// Its survivors are so new that they get another round in which to die.
  StayYoung,
  /// Its survivors become old where they are, and Boehm frees the other cells in its own time.
  Adopt,
  /// Its survivors are copied to old cells, and it is used again.
  Evacuate,
};

struct alignas(64) Block {
  char *start;
  union {
    /// It goes back to the thread that took it, in whose cache it is.
    LocalHeap *owner;
    Block *nextIdle;
  };
  /// A bit for each granule at which a survivor starts.
  std::array<uint64_t, granulesPerBlock / 64> marks;
  /// The cells below this offset have not been handed out.
  uint16_t firstUsed;
  uint16_t cellBytes;
  uint16_t survivors;
  CellShape shape;
  Fate fate;
  /// A word that cannot be changed points into it, in this collection.
  bool isPinned;
  /// The address of one of its objects has been given away, for good.
  bool isPinnedForGood;

  bool isMarked(const void *cell) const {
    const size_t granule = reinterpret_cast<uintptr_t>(cell) % blockBytes / granuleBytes;
    return (marks[granule / 64] >> granule % 64 & 1) != 0;
  }

  std::span<Value> wordsOf(void *cell) const {
    return {static_cast<Value *>(cell), cellBytes / wordBytes};
  }

  /// Visits the cells for these bits of one word of the marks.
  template <class Visit> void forEachCell(size_t word, uint64_t bits, Visit visit) const {
    for (; bits != 0; bits &= bits - 1)
      visit(start + (word * 64 + std::countr_zero(bits)) * granuleBytes);
  }

  template <class Visit> void forEachSurvivor(Visit visit) const {
    for (size_t word = 0; word < marks.size(); ++word)
      forEachCell(word, marks[word], visit);
  }

  /// Asks for each cache line, of four granules, in which a survivor starts.
  void prefetchSurvivors() const {
    for (size_t word = 0; word < marks.size() && survivors > 0; ++word) {
      const uint64_t pairs = marks[word] | marks[word] >> 1;
      forEachCell(word, (pairs | pairs >> 2) & 0x1111111111111111,
                  [](char *line) { __builtin_prefetch(line); });
    }
  }
};

/// Zeroed at the start. Only the pages that get used take memory.
struct Tables {
  /// In about the order in which they were taken.
  SharedList<Block, mostBlocks> blocksInUse;
  /// Each old slot that holds a young object is among these, perhaps more than once.
  SharedList<Value, size_t{1} << 19> rememberedSlots;
  /// Survivors whose fields have not been looked at yet.
  char *unscanned[size_t{1} << 17];
  /// At the same index as in youngMap.
  Block blocks[youngMapSize];
};

/// Null until the space first opens.
inline Tables *tables = nullptr;

inline std::span<Value *const> globals;

/// The address must be young.
inline Block &blockOf(uint64_t address) { return tables->blocks[youngMapIndex(address)]; }

inline void removeFromMap(const Block &block) {
  youngMap[youngMapIndex(reinterpret_cast<uint64_t>(block.start))] = 0;
}

/// Keeps an empty block for its owner's next request. It stays in the map, and its own memory is
/// not touched: each line that passes between two cores takes as long as a tenth of a block's use.
inline void makeIdle(Block &block) {
  block.firstUsed = blockBytes;
  block.nextIdle = std::exchange(block.owner->supplyOf(block.shape).idleBlocks, &block);
}

} // namespace lispc::young
