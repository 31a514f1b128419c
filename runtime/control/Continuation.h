// The two forms of a continuation, which compiled code and Stack.S read too. Continuation.cpp
// explains them.
#pragma once

#include "runtime/core/Mutator.h"
#include "runtime/targets/Frames.h"

namespace lispc {

/// No continuation may enter or leave a call from C, a thread, or a task of the pool. So each has a
/// number, which is zero for the program itself, and whose last bit tells its kind.
enum class Extent : uint8_t { CallFromC, Thread };

inline uint32_t numberNextExtent(Extent kind) {
  static std::atomic<uint64_t> count = 0;
  return 2 * (count.fetch_add(1, std::memory_order_relaxed) % INT32_MAX + 1) +
         static_cast<uint32_t>(kind);
}

inline Extent kindOfExtent(uint32_t number) { return static_cast<Extent>(number % 2); }

using targets::own::Registers;

/// As %call/ec pushes it. The return slot follows.
struct CaptureFrame {
  DynamicState state;
  Registers registers;
  [[no_unique_address]] targets::own::CapturePadding padding;
};

/// What %call/cc keeps in the heap, after the header of an Opaque object.
struct SavedCapture {
  DynamicState state;
  char *returnSlot;
  const StackChunk *frames;
  Registers registers;
};

static_assert(offsetof(CaptureFrame, state) == 0 && offsetof(SavedCapture, state) == 0,
              "Code for any target reads the state, so this machine's registers must follow it");

static_assert(offsetof(Mutator, dynamicState) == 0 && sizeof(DynamicState) == 6 * wordBytes &&
                  static_cast<int>(Tag::Procedure) == 3 && static_cast<int>(Tag::Object) == 4 &&
                  sizeof(Opaque) == wordBytes && offsetof(SavedCapture, registers) == 8 * wordBytes,
              "Stack.S relies on these");

} // namespace lispc
