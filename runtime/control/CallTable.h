// The call instructions of compiled code, which the emitter lists, by their addresses.
#pragma once

#include "runtime/control/Sites.h"
#include "runtime/targets/Frames.h"

#include <atomic>

namespace lispc {

/// Words of a frame, counted from its stack pointer.
struct WordRange {
  uint16_t first;
  uint16_t count;
};

/// One call instruction.
struct [[gnu::packed]] CallRecord {
  uintptr_t returnAddress() const { return reinterpret_cast<uintptr_t>(this) + relativeEnd; }
  uintptr_t start() const { return returnAddress() - length; }

  const WordRange *deadWords() const {
    return reinterpret_cast<const WordRange *>(reinterpret_cast<const char *>(this) +
                                               relativeDeadWords);
  }

  /// From this record to the end of the instruction.
  int32_t relativeEnd;
  uint32_t site;
  /// The size of the calling frame, up to its return slot. Zero if it varies, or is too large.
  uint16_t frameWords;
  uint8_t length;
  /// What the caller no longer needs: a bit for each register, by its DWARF number, and the
  /// distance from this record to a list of WordRanges that ends in an empty one.
  targets::own::RegisterSet deadRegisters;
  int32_t relativeDeadWords;
};

/// A program is compiled in units. The index of a site tells its unit, and its place in that.
inline constexpr uint32_t sitesPerUnit = 1 << 22;
inline constexpr uint32_t mostUnits = UINT32_MAX / sitesPerUnit;

struct SiteTable {
  /// Index zero stands for no site.
  const Site &site(uint32_t index) const {
    return units[index / sitesPerUnit][index % sitesPerUnit];
  }

  const Site *const *units;
  const CallRecord *calls;
  const CallRecord *callsEnd;
  /// No call of a compiled function passes more arguments on the stack.
  size_t mostStackArguments;
};

extern const SiteTable *programSites;

/// The call whose instruction holds the byte before this address, or null.
const CallRecord *callBefore(uintptr_t address);

/// As compiledFrameBytes, without the cache.
size_t lookUpFrameBytes(const char *returnAddress);

/// The size of the compiled frame that a return address leads to. Zero if it is not known.
inline size_t compiledFrameBytes(const char *returnAddress) {
  // An address and its answer share a word, so that no thread sees half of another's entry.
  constexpr unsigned sizeBits = 16;
  static std::atomic<uint64_t> cache[256];
  const auto address = reinterpret_cast<uintptr_t>(returnAddress);
  std::atomic<uint64_t> &place = cache[address % std::size(cache)];
  uint64_t entry = place.load(std::memory_order_relaxed);
  if (entry >> sizeBits != address) [[unlikely]] {
    entry = address << sizeBits | lookUpFrameBytes(returnAddress) / wordBytes;
    place.store(entry, std::memory_order_relaxed);
  }
  return static_cast<uint16_t>(entry) * wordBytes;
}

inline size_t mostStackArgumentBytes() {
  return programSites != nullptr ? programSites->mostStackArguments * wordBytes : 0;
}

} // namespace lispc
