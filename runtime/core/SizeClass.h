// The shapes of small objects. All the cells of one of Boehm's blocks have the same.
#pragma once

#include "runtime/core/Value.h"

namespace lispc {

/// What the words of a cell are to the collectors.
enum class Contents : uint8_t {
  /// In a young cell, each word is a value or the aligned address of something old.
  Values,
  /// Never scanned.
  Bytes,
  /// A copy of the stack: a word that points anywhere into an object retains it.
  Frames,
};

inline constexpr size_t contentsCount = 3;

inline constexpr size_t granulesPerBlock = blockBytes / granuleBytes;
inline constexpr size_t largestCellBytes = blockBytes / 2;

/// Up to this many granules, each size is a class of its own, and compiled code allocates it in
/// line. At 4, making vectors of 10 and 28 elements took 73% and 36% longer.
inline constexpr size_t inlineGranules = 16;

/// The larger classes fit 15, 14, ... 2 cells in a block.
inline constexpr size_t sizeClassCount = 2 * inlineGranules - 1;

/// For one to largestCellBytes bytes.
constexpr size_t sizeClassOf(size_t bytes) {
  const size_t granules = (bytes + granuleBytes - 1) / granuleBytes;
  return granules <= inlineGranules ? granules : 2 * inlineGranules - granulesPerBlock / granules;
}

constexpr size_t cellBytesOf(size_t sizeClass) {
  return granuleBytes * (sizeClass <= inlineGranules
                             ? sizeClass
                             : granulesPerBlock / (2 * inlineGranules - sizeClass));
}

static_assert(sizeClassOf(largestCellBytes) == sizeClassCount - 1);

struct CellShape {
  constexpr size_t cellBytes() const { return cellBytesOf(sizeClass); }

  Contents contents;
  uint8_t sizeClass;
};

} // namespace lispc
