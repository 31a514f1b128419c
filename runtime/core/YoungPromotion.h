// The second half of a young collection: making survivors old, and freeing blocks.
#pragma once

#include "runtime/core/Heap.h"

namespace lispc::young {

/// In the checking mode, each word of a freed cell holds this. To use it as a pair faults.
inline constexpr Value poison{0xDEAD'DEAD'DEAD'DEA0 | static_cast<uint64_t>(Tag::Pair)};

/// Follows markSurvivors. The `newestBlocks` blocks that were taken last may stay young. False if
/// there was no room to remember a slot, so that the space must be closed.
bool promoteSurvivors(size_t newestBlocks, decltype(HeapSettings::check) check);

} // namespace lispc::young
