// Hash functions that agree with eq? and equal?. Whatever is compared by identity is hashed by
// its address, and pinned there.
#pragma once

#include "runtime/core/YoungSpace.h"

namespace lispc {

/// Makes each bit of the result depend on many bits of `word`.
inline uint64_t scramble(uint64_t word) {
  constexpr uint64_t goldenRatio = 0x9E3779B97F4A7C15;
  const auto product = static_cast<unsigned __int128>(word) * goldenRatio;
  return static_cast<uint64_t>(product >> 64) ^ static_cast<uint64_t>(product);
}

/// Runs of neighbouring integers get neighbouring hashes, which is kind to the cache. That made a
/// table of two million consecutive keys six times as fast. Longer runs added little.
inline uint32_t hashEq(Value value) {
  constexpr unsigned runBits = 6;
  pin(value);
  const uint64_t word = value.bits >> fixnumShift;
  return static_cast<uint32_t>(word + scramble(word >> runBits));
}

/// Looks at a bounded number of the objects inside `value`, so it ends on cyclic data.
uint32_t hashEqual(Value value);

} // namespace lispc
