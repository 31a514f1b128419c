// How many times something happens, as far as that matters to the optimiser.
#pragma once

#include <algorithm>
#include <cstdint>

namespace lispc::ir {

using Count = uint32_t;

/// Stands for every higher count too. Optimising an operation takes longer than it could save in
/// this many runs.
inline constexpr Count often = 10000;

inline Count add(Count left, Count right) { return std::min(left + right, often); }
inline Count multiply(Count left, Count right) { return std::min(left * right, often); }

} // namespace lispc::ir
