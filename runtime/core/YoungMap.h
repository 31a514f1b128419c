// Telling whether an address is young, which each store into the heap must ask.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lispc {

/// Boehm's heap consists of blocks of this size, and the young space of some of those blocks.
inline constexpr unsigned blockShift = 12;
inline constexpr size_t blockBytes = size_t{1} << blockShift;

inline constexpr size_t youngMapSize = size_t{1} << 16;

/// The number of each young or idle block, at the index that its low bits give. A block whose place
/// is taken does not become young.
[[gnu::visibility("hidden")]] extern uint64_t youngMap[youngMapSize] asm("lispc_young_map");

constexpr size_t youngMapIndex(uint64_t address) { return (address >> blockShift) % youngMapSize; }

/// Takes any word. It may be true of a number that happens to look like such an address.
inline bool isYoung(uint64_t word) {
  return __atomic_load_n(&youngMap[youngMapIndex(word)], __ATOMIC_RELAXED) == word >> blockShift;
}

inline bool isYoung(const void *address) { return isYoung(reinterpret_cast<uint64_t>(address)); }

/// Must come before a young value is stored in a slot that is not young. It moves nothing.
[[clang::preserve_most]] void rememberSlot(void *slot) asm("lispc_remember_slot");

} // namespace lispc
