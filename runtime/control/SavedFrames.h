// Frames that have moved to the heap, and come back a few at a time.
//
// A capture copies the frames that are on the stack, and replaces the return address into them by
// that of a stub: this is the *barrier*. From then on the copy stands for those frames, so the next
// capture copies only what lies below the barrier, and links to the same copy. A return into the
// stub puts a few frames back, at their old addresses, and moves the barrier up above them. To
// resume a continuation is to set the barrier and return into it. So none of these costs more in a
// deep stack than in a shallow one.
//
// The stack is split only at a call of a Lisp procedure, which uses nothing in the frames above it.
#pragma once

#include "runtime/core/YoungSpace.h"
#include "runtime/targets/Frames.h"

#include <cstring>
#include <functional>

namespace lispc {

/// A stretch of the stack, whose bytes follow it. It never changes. `outer` goes on from its end,
/// but may start lower, with frames that had returned by then.
struct StackChunk {
  const StackChunk *outer;
  char *start;
  char *end;
  /// Whether the stack may be split at its end. It fills a word, lest padding keep anything alive.
  uint64_t endsAtCall;

  const char *bytesAt(const char *address) const {
    return trailing<const char>(this) + (address - start);
  }
};

using targets::own::CallChain;

/// For the call of %call/cc that is running.
inline void setBarrier(StackSection &section, char *slot, const StackChunk *saved) {
  section.barrier = slot;
  section.saved = saved;
  targets::own::installStubForCapture(slot);
}

/// Copies one granule or more. Most stretches are short, for which this is quicker than a call of
/// memcpy. Its moves may overlap, so that few branches depend on the size.
inline void copyGranules(char *target, const char *source, size_t bytes) {
  constexpr size_t strideBytes = 4 * granuleBytes;
  if (bytes < strideBytes) {
    for (const size_t offset : {size_t{0}, bytes / 2 & -granuleBytes, bytes - granuleBytes})
      std::memcpy(target + offset, source + offset, granuleBytes);
    return;
  }
  for (size_t offset = 0; offset + strideBytes < bytes; offset += strideBytes) {
    std::memcpy(target + offset, source + offset, strideBytes);
    // Keeps the compiler from turning the loop into that call.
    asm volatile("");
  }
  std::memcpy(target + bytes - strideBytes, source + bytes - strideBytes, strideBytes);
}

/// Moves the frames from this return slot up to the heap, and returns the copy.
const StackChunk *saveFrames(char *returnSlot);

/// The same without any call. Null if the frames are too many for that, or no cell is at hand.
inline const StackChunk *trySavingFewFrames(char *returnSlot) {
  StackSection &section = mutator->stack.section;
  if (section.barrier == returnSlot)
    return section.saved;
  const size_t size =
      reinterpret_cast<uintptr_t>(section.barrier) - reinterpret_cast<uintptr_t>(returnSlot);
  if (size > inlineGranules * granuleBytes - sizeof(StackChunk)) [[unlikely]]
    return nullptr;
  const size_t bytes = sizeof(StackChunk) + size;
  if (!hasRoomFor(Contents::Frames, bytes)) [[unlikely]]
    return nullptr;
  auto *chunk = new (allocateCell(Contents::Frames, bytes))
      StackChunk{section.saved, returnSlot, section.barrier, true};
  copyGranules(trailing<char>(chunk), returnSlot, size);
  setBarrier(section, returnSlot, chunk);
  return chunk;
}

/// Puts back the frame at the barrier, and a few more.
void restoreSomeFrames(CallChain calls) asm("lispc_restore_some_frames");
/// The same, for a target on which the stub outlasts its barrier.
void restoreIfSaved(const char *returnSlot, CallChain calls) asm("lispc_restore_if_saved");

/// Must come before anything that walks the stack, or jumps to a frame that may have been saved.
void restoreAllFrames();

/// The lowest address whose frame has been saved, or null.
const char *firstSavedFrame();

/// A walk by the unwinder must call this on each frame. False if the frames above are saved.
bool passBarrier(_Unwind_Context *frame);

/// The part of a copy that starts with the frame at this address.
const StackChunk *chunkAt(const StackChunk *copy, const char *address);

/// Reads what a copy holds for these addresses of the stack.
void readSavedFrames(const StackChunk *copy, const char *address, std::span<char> bytes);

/// While one lives, continuations leave the frames around it alone. It must lie above the new top.
class NestedSection {
public:
  NestedSection() : outer(mutator->stack.section) {
    mutator->stack.section = {.top = outer.top, .outer = &outer};
  }
  NestedSection(const NestedSection &) = delete;
  ~NestedSection() { mutator->stack.section = outer; }

  /// Starts the section, or starts it afresh.
  static void startAt(void *top) {
    mutator->stack.section = {.top = static_cast<char *>(top),
                              .outer = mutator->stack.section.outer};
  }

private:
  StackSection outer;
};

/// Runs `action` in a nested section, so that it may use objects in its callers' frames.
Value runInNestedSection(const std::function<Value()> &action);

} // namespace lispc
