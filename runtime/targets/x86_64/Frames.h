// Frames on x86-64. A call puts its return address on the stack, where it stays through any tail
// calls. So the return barrier only replaces that word, and a saved frame brings it back.
#pragma once

#include "runtime/targets/common/Stubs.h"

#include <array>
#include <cstdint>
#include <unwind.h>

namespace lispc::targets::x86_64 {

/// Those that a call preserves, as Stack.S saves them.
using Registers = std::array<uint64_t, 6>;
/// What lies between those and the return slot, in the frame of %call/ec.
using CapturePadding = uint64_t;
/// A bit for each register up to Description::lastValueRegister.
using RegisterSet = uint16_t;

/// The return slot of the function that calls this, which must not be inlined itself.
[[gnu::always_inline]] inline char *ownReturnSlot() {
  return static_cast<char *>(__builtin_frame_address(0)) + sizeof(void *);
}

/// Follows the calls from the barrier upwards. The stub passes one, though here it needs no state.
struct CallChain {
  /// The return address of the call at that slot. `read` gives the word at an address of the stack.
  template <class Read> static const char *followTo(const char *slot, Read read) {
    return read(slot);
  }

  /// Makes the call at that slot return to the stub. The frames below must be on the stack.
  static void installStub(char *slot) {
    *reinterpret_cast<void (**)()>(slot) = returnToSavedFrames;
  }
};

/// The same for the call of %call/cc that is running.
inline void installStubForCapture(char *slot) { CallChain::installStub(slot); }

/// For an unwinder that has come to the stub, when the frames above are back on the stack.
inline void removeStub(_Unwind_Context * /*frame*/) {}

[[noreturn]] void jumpOut(const Registers &registers, char *returnSlot, uint64_t result,
                          void (*target)()) asm("lispc_jump_out");

/// Returns from the call at that slot, whose caller is on the stack.
[[noreturn]] inline void returnFrom(const Registers &registers, char *slot, uint64_t result) {
  jumpOut(registers, slot, result, *reinterpret_cast<void (**)()>(slot));
}

/// The same, by way of the stub, for a caller that has been saved.
[[noreturn]] inline void returnToStub(const Registers &registers, char *slot, uint64_t result) {
  jumpOut(registers, slot, result, returnToSavedFrames);
}

// These three let a backtrace do without the unwinder. A *link* is a word that holds a return
// address, and the sizes are those of compiled frames.

/// The link by which the frame returns.
inline const uintptr_t *linkOf(_Unwind_Context *frame, size_t frameWords) {
  return reinterpret_cast<const uintptr_t *>(_Unwind_GetCFA(frame)) + frameWords;
}

/// The same for the frame that a link leads to.
inline const uintptr_t *linkAfter(const uintptr_t *link, size_t frameWords) {
  return link + 1 + frameWords;
}

[[clang::no_sanitize("address")]] inline uintptr_t returnAddressIn(const uintptr_t *link) {
  return *link;
}

} // namespace lispc::targets::x86_64
