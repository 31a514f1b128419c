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

#include "runtime/core/Mutator.h"

#include <functional>

namespace lispc {

/// Moves the frames from this return address up to the heap, and returns the copy.
const StackChunk *saveFrames(char *returnSlot);

/// The stub.
void returnToSavedFrames() asm("lispc_return_to_saved_frames");

/// Puts back the frame at the barrier, and a few more.
void restoreSomeFrames() asm("lispc_restore_some_frames");

/// Must come before anything that walks the stack, or jumps to a frame that may have been saved.
void restoreAllFrames();

/// The part of a copy that starts with the frame at this address.
const StackChunk *chunkAt(const StackChunk *copy, const char *address);

/// Reads what a copy holds for these addresses of the stack.
void readSavedFrames(const StackChunk *copy, const char *address, std::span<char> bytes);

/// While one lives, continuations leave the frames around it alone. It must lie above the new top.
class NestedSection {
public:
  NestedSection() : outer(mutator.stack.section) {
    mutator.stack.section = {.top = outer.top, .outer = &outer};
  }
  NestedSection(const NestedSection &) = delete;
  ~NestedSection() { mutator.stack.section = outer; }

  /// Starts the section, or starts it afresh.
  static void startAt(void *top) {
    mutator.stack.section = {.top = static_cast<char *>(top), .outer = mutator.stack.section.outer};
  }

private:
  StackSection outer;
};

/// Runs `action` in a nested section, so that it may use objects in its callers' frames.
Value runInNestedSection(const std::function<Value()> &action);

} // namespace lispc
