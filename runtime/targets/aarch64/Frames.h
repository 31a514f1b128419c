// Frames on AArch64. A call leaves its return address in x30. The callee saves that beside the
// caller's frame pointer, x29, as a *frame record* anywhere in its own frame, and a tail call moves
// the record. So the runtime can find one in frames that it has just put back, but not later.
//
// The return barrier therefore needs no undoing. It puts the stub in the place of x30, and packs
// both true values into x29. The stub unpacks them, and goes straight on unless the frames above it
// are saved. x86_64/Frames.h says what each name here is for.
//
// This file compiles on any machine, so that the linters can check it.
#pragma once

#include "runtime/targets/common/Stubs.h"

#include <array>
#include <cstdint>
#include <unwind.h>

namespace lispc::targets::aarch64 {

/// x19 to x28, d8 to d15, and a frame record.
using Registers = std::array<uint64_t, 20>;
struct CapturePadding {};
using RegisterSet = uint32_t;

inline constexpr int framePointerRegister = 29;
inline constexpr int linkRegister = 30;

#ifdef __aarch64__
[[gnu::always_inline]] inline char *ownReturnSlot() {
  return static_cast<char *>(__builtin_sponentry());
}
#endif

inline uintptr_t stubAddress() { return reinterpret_cast<uintptr_t>(returnToSavedFrames); }

struct FrameRecord {
  /// The low half of the frame pointer, under the distance from the stub to the return address.
  /// Both are in one executable or library. Stack.S has the same two conversions.
  FrameRecord packed() const {
    if (returnAddress == stubAddress())
      return *this;
    return {(returnAddress - stubAddress()) << 32 | static_cast<uint32_t>(framePointer),
            stubAddress()};
  }

  /// Takes an address of the stack that lies less than 4 GiB below the frame pointer.
  FrameRecord unpacked(uintptr_t below) const {
    if (returnAddress != stubAddress())
      return *this;
    return {below + static_cast<uint32_t>(framePointer - below),
            stubAddress() + (static_cast<int64_t>(framePointer) >> 32)};
  }

  uintptr_t framePointer;
  uintptr_t returnAddress;
};

struct CallChain {
  template <class Read> const char *followTo(const char *slot, Read read) {
    while (caller.framePointer < reinterpret_cast<uintptr_t>(slot)) {
      const auto *record = reinterpret_cast<const char *>(caller.framePointer);
      caller = FrameRecord{reinterpret_cast<uintptr_t>(read(record)),
                           reinterpret_cast<uintptr_t>(read(record + sizeof(uintptr_t)))}
                   .unpacked(caller.framePointer);
    }
    return reinterpret_cast<const char *>(caller.returnAddress);
  }

  void installStub(char *slot) const {
    uintptr_t last = 0;
    for (uintptr_t next = caller.framePointer; next < reinterpret_cast<uintptr_t>(slot);) {
      last = next;
      next = reinterpret_cast<FrameRecord *>(last)->unpacked(last).framePointer;
    }
    // NOLINTNEXTLINE(clang-analyzer-core.*): at least one frame lies below the slot.
    *reinterpret_cast<FrameRecord *>(last) = reinterpret_cast<FrameRecord *>(last)->packed();
  }

  /// Unpacked.
  FrameRecord caller;
};

/// Stack.S does that, since the two values are in registers.
inline void installStubForCapture(char * /*slot*/) {}

inline void removeStub(_Unwind_Context *frame) {
  const FrameRecord record =
      FrameRecord{_Unwind_GetGR(frame, framePointerRegister), stubAddress()}.unpacked(
          _Unwind_GetCFA(frame));
  _Unwind_SetGR(frame, framePointerRegister, record.framePointer);
  _Unwind_SetGR(frame, linkRegister, record.returnAddress);
}

[[noreturn]] void returnFrom(const Registers &registers, char *slot,
                             uint64_t result) asm("lispc_return_from");
[[noreturn]] void returnToStub(const Registers &registers, char *slot,
                               uint64_t result) asm("lispc_return_to_stub");

inline const uintptr_t *linkOf(_Unwind_Context *frame, size_t /*frameWords*/) {
  return reinterpret_cast<const uintptr_t *>(_Unwind_GetGR(frame, framePointerRegister)) + 1;
}

inline FrameRecord recordAround(const uintptr_t *link) {
  return FrameRecord{link[-1], link[0]}.unpacked(reinterpret_cast<uintptr_t>(link));
}

/// A stale word may pass for a link, and then has no frame pointer beside it.
inline const uintptr_t *linkAfter(const uintptr_t *link, size_t frameWords) {
  constexpr size_t mostWordsAboveRecord = 20;
  const auto *record = reinterpret_cast<const uintptr_t *>(recordAround(link).framePointer);
  const bool isNear = record > link && record <= link + mostWordsAboveRecord + frameWords;
  return (isNear ? record : link) + 1;
}

inline uintptr_t returnAddressIn(const uintptr_t *link) { return recordAround(link).returnAddress; }

} // namespace lispc::targets::aarch64
