// The first half of a young collection: finding the survivors. It changes no object.
#pragma once

#include <cstddef>
#include <optional>

namespace lispc::young {

/// The size of the roots that each collection must scan in full.
size_t rootBytes();

/// Sets the marks, counts and pins of all blocks, and returns the size of the survivors. It gives
/// up, and returns nothing, when that passes `mostBytes`.
std::optional<size_t> markSurvivors(size_t mostBytes);

} // namespace lispc::young
