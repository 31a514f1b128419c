// Memory from Boehm's collector: single cells, runs of them, and whole blocks.
//
// Boehm hands out small objects a block at a time, as a list. Each thread has such lists of its
// own. What waits in them is dropped when Boehm starts a collection, and is then free again.
#pragma once

#include "runtime/core/Mutator.h"

namespace lispc {

/// For tests: from now on, a collection is forced after this many allocations. Zero means never.
void setStressInterval(size_t allocations);

/// Memory of any size, which is zeroed unless it is for Bytes. Raises an error when there is no
/// room.
void *allocateOld(Contents contents, size_t bytes);

/// Neighbouring cells, at least one. Raises an error when there is no room.
std::span<char> takeRun(CellShape shape);

// These two never collect, and give null when there is no room.
void *tryToTakeCell(CellShape shape);
/// A block whose cells are all free, and which could become young.
char *tryToTakeBlock(CellShape shape);

/// About how much is fetched only to get at the empty blocks, between two of Boehm's collections.
size_t bytesOfPartlyUsedBlocks();

/// Also drops the idle blocks of the young space.
void dropFreeCells();

} // namespace lispc
