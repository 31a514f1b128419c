// The first half of a young collection: finding the survivors. It changes no object.
#pragma once

#include "runtime/core/Mutator.h"

#include <array>
#include <optional>

namespace lispc::young {

/// The words of a thread's stack and state, any of which may point into an object.
using ThreadRoots = std::array<std::span<const Value>, 7>;
/// So many come first, and cover the stack.
inline constexpr size_t stackParts = 2;

/// The thread must be paused, or else be the caller, whose registers must be on its stack.
ThreadRoots rootsOf(const Mutator &thread);

/// The size of the roots that each collection must scan in full.
size_t rootBytes();

/// Sets the marks, counts and pins of all blocks, and returns the size of the survivors. It gives
/// up, and returns nothing, when that passes `mostBytes`.
std::optional<size_t> markSurvivors(size_t mostBytes);

} // namespace lispc::young
