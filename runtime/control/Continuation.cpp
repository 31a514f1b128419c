// Escapes and re-entrant continuations on the machine stack.
//
// Each capture is a routine in the target's Stack.S, which saves the callee-saved registers and the
// dynamic state. To LLVM that is an ordinary call, which is why nothing needs `returns_twice`.
//
// %call/ec keeps them on the stack while its receiver runs, and its continuation is just their
// address, which passes for a fixnum. The compiler, or for `guard` the library, ensures that it is
// not used later. %call/cc puts them in the heap, with the frames above: see SavedFrames.h.
#include "runtime/control/Continuation.h"

#include "runtime/control/DeadValues.h"
#include "runtime/control/Error.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/primitives/Functions.h"

namespace lispc {

/// Leaves the registers for its caller to fill in.
Value makeContinuation(char *returnSlot) asm("lispc_make_continuation");

namespace {

struct Continuation : Opaque {
  SavedCapture capture;
};

char *returnSlotOf(const CaptureFrame *frame) {
  return const_cast<char *>(reinterpret_cast<const char *>(frame + 1));
}

const CaptureFrame *escapeFrameOf(Value escape) {
  return reinterpret_cast<const CaptureFrame *>(escape.bits);
}

bool isOnStack(const CaptureFrame *frame) {
  const char *barrier = mutator->stack.section.barrier;
  return barrier == nullptr || returnSlotOf(frame) <= barrier;
}

/// An escape whose frame a later capture has saved is as good as a full continuation.
[[gnu::noinline]] SavedCapture readSavedEscape(const CaptureFrame *address) {
  const StackChunk *saved = mutator->stack.section.saved;
  CaptureFrame frame;
  readSavedFrames(saved, reinterpret_cast<const char *>(address),
                  {reinterpret_cast<char *>(&frame), sizeof frame});
  char *slot = returnSlotOf(address);
  return {frame.state, slot, chunkAt(saved, slot), frame.registers};
}

[[noreturn, gnu::always_inline]] inline void reinstate(const SavedCapture &target, Value result) {
  Mutator &own = *mutator;
  own.dynamicState = target.state;
  own.stack.section.barrier = target.returnSlot;
  own.stack.section.saved = target.frames;
  targets::own::returnToStub(target.registers, target.returnSlot, result.bits);
}

bool needsNoChecks(const DynamicState &target) {
  const DynamicState &state = mutator->dynamicState;
  return target.macroRun == state.macroRun && target.extent == state.extent &&
         target.allowsYoungSpace;
}

[[noreturn]] void refuseJump(const SavedCapture &target) {
  if (kindOfExtent(target.state.extent) == Extent::Thread ||
      kindOfExtent(mutator->dynamicState.extent) == Extent::Thread)
    raiseError("continuation", "cannot jump into or out of a thread or a parallel task");
  raiseError("continuation", "cannot jump into or out of a call from C");
}

/// The rare cases stand apart, so that the common ones need no frame.
[[noreturn, gnu::noinline]] void resumeWithChecks(Value continuation, Value result) {
  const SavedCapture target = isFixnum(continuation) ? readSavedEscape(escapeFrameOf(continuation))
                                                     : continuation.as<Continuation>().capture;
  if (target.state.macroRun != mutator->dynamicState.macroRun)
    raiseError("continuation", "cannot jump into or out of a macro's expansion");
  if (target.state.extent != mutator->dynamicState.extent)
    refuseJump(target);
  if (!target.state.allowsYoungSpace)
    closeYoungSpace();
  reinstate(target, result);
}

/// Fills in a new cell. Its constructor would only store what is overwritten here.
Value recordCapture(void *cell, char *returnSlot, const StackChunk *frames) {
  const DynamicState &state = mutator->dynamicState;
  auto *continuation = static_cast<Continuation *>(new (cell) Opaque);
  continuation->capture.state = state;
  continuation->capture.returnSlot = returnSlot;
  continuation->capture.frames = frames;
  return Value::of<Opaque>(continuation);
}

void *allocateContinuation() {
  return allocateWords(sizeof(Continuation) / wordBytes, Contents::Frames);
}

[[gnu::noinline]] Value makeContinuationWithCalls(char *returnSlot) {
  if (mutator->capturesToClear > 0)
    eraseDeadValuesBeforeCapture();
  const StackChunk *frames = saveFrames(returnSlot);
  return recordCapture(allocateContinuation(), returnSlot, frames);
}

} // namespace

Value makeContinuation(char *returnSlot) {
  if (mutator->capturesToClear == 0) [[likely]]
    if (const StackChunk *frames = trySavingFewFrames(returnSlot);
        frames != nullptr && hasRoomFor(Contents::Frames, sizeof(Continuation))) [[likely]]
      return recordCapture(allocateContinuation(), returnSlot, frames);
  return makeContinuationWithCalls(returnSlot);
}

namespace primitives {

Value resume(Value continuation, Value result) {
  if (!isFixnum(continuation)) {
    if (const SavedCapture &target = continuation.as<Continuation>().capture;
        needsNoChecks(target.state)) [[likely]]
      reinstate(target, result);
  } else if (const CaptureFrame *frame = escapeFrameOf(continuation); isOnStack(frame)) [[likely]] {
    mutator->dynamicState = frame->state;
    targets::own::returnFrom(frame->registers, returnSlotOf(frame), result.bits);
  }
  resumeWithChecks(continuation, result);
}

Value continuationWinds(Value continuation) {
  if (isFixnum(continuation)) {
    const CaptureFrame *frame = escapeFrameOf(continuation);
    return isOnStack(frame) ? frame->state.winds : readSavedEscape(frame).state.winds;
  }
  // This is asked before any `dynamic-wind` thunk runs, so that none runs for a jump that will be
  // refused.
  const DynamicState &target = continuation.as<Continuation>().capture.state;
  const DynamicState &state = mutator->dynamicState;
  return target.extent == state.extent ? target.winds : state.winds;
}

Value currentHandlers() { return mutator->dynamicState.handlers; }

Value setHandlers(Value handlers) {
  mutator->dynamicState.handlers = handlers;
  return unspecified;
}

Value currentWinds() { return mutator->dynamicState.winds; }

Value setWinds(Value winds) {
  mutator->dynamicState.winds = winds;
  return unspecified;
}

Value currentGuards() { return mutator->dynamicState.guards; }

Value setGuards(Value guards) {
  mutator->dynamicState.guards = guards;
  return unspecified;
}

} // namespace primitives
} // namespace lispc
