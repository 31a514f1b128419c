// Escapes and re-entrant continuations on the machine stack.
//
// Each capture is a routine in Stack.S, which saves the callee-saved registers and the dynamic
// state. To LLVM that is an ordinary call, which is why nothing needs `returns_twice`.
//
// %call/ec keeps them on the stack while its receiver runs, and its continuation is just their
// address, which passes for a fixnum. The compiler, or for `guard` the library, ensures that it is
// not used later. %call/cc puts them in the heap, with the frames above: see SavedFrames.h.
#include "runtime/control/DeadValues.h"
#include "runtime/control/Error.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/primitives/Functions.h"

#include <array>

namespace lispc {

using Registers = std::array<uint64_t, 6>;

/// As %call/ec pushes it. The return address follows.
struct CaptureFrame {
  DynamicState state;
  Registers registers;
  uint64_t padding;
};

static_assert(offsetof(Mutator, dynamicState) == 0 && sizeof(DynamicState) == 6 * wordBytes &&
                  static_cast<int>(Tag::Procedure) == 3 && static_cast<int>(Tag::Object) == 4 &&
                  sizeof(Opaque) == wordBytes,
              "Stack.S relies on these");

/// Leaves the registers for its caller to fill in.
Value makeContinuation(char *returnSlot) asm("lispc_make_continuation");

/// Returns `result` from the call whose return address is in `returnSlot`, by a jump to `target`.
[[noreturn]] void jumpOut(const Registers &registers, char *returnSlot, Value result,
                          void (*target)()) asm("lispc_jump_out");

namespace {

struct Continuation : Opaque {
  /// Stack.S relies on their place.
  Registers registers;
  char *returnSlot;
  const StackChunk *frames;
  DynamicState state;
};

char *returnSlotOf(const CaptureFrame *frame) {
  return const_cast<char *>(reinterpret_cast<const char *>(frame + 1));
}

const CaptureFrame *escapeFrameOf(Value escape) {
  return reinterpret_cast<const CaptureFrame *>(escape.bits);
}

bool isOnStack(const CaptureFrame *frame) {
  const char *barrier = mutator.stack.section.barrier;
  return barrier == nullptr || returnSlotOf(frame) <= barrier;
}

/// An escape whose frame a later capture has saved is as good as a full continuation.
[[gnu::noinline]] Continuation readSavedEscape(const CaptureFrame *address) {
  const StackChunk *saved = mutator.stack.section.saved;
  CaptureFrame frame;
  readSavedFrames(saved, reinterpret_cast<const char *>(address),
                  {reinterpret_cast<char *>(&frame), sizeof frame});
  char *slot = returnSlotOf(address);
  return {{}, frame.registers, slot, chunkAt(saved, slot), frame.state};
}

[[noreturn, gnu::always_inline]] inline void reinstate(const Continuation &target, Value result) {
  DynamicState &state = mutator.dynamicState;
  if (target.state.macroRun != state.macroRun)
    raiseError("continuation", "cannot jump into or out of a macro's expansion");
  if (target.state.callFromC != state.callFromC)
    raiseError("continuation", "cannot jump into or out of a call from C");
  state = target.state;
  if (!state.allowsYoungSpace) [[unlikely]]
    closeYoungSpace();
  mutator.stack.section.barrier = target.returnSlot;
  mutator.stack.section.saved = target.frames;
  jumpOut(target.registers, target.returnSlot, result, returnToSavedFrames);
}

} // namespace

Value makeContinuation(char *returnSlot) {
  if (capturesToClear > 0) [[unlikely]]
    eraseDeadValuesBeforeCapture();
  const StackChunk *frames = saveFrames(returnSlot);
  void *cell = allocateWords(sizeof(Continuation) / wordBytes, Contents::Frames);
  auto *continuation = new (cell) Continuation;
  continuation->returnSlot = returnSlot;
  continuation->frames = frames;
  continuation->state = mutator.dynamicState;
  return Value::of<Opaque>(continuation);
}

namespace primitives {

Value resume(Value continuation, Value result) {
  if (!isFixnum(continuation))
    reinstate(continuation.as<Continuation>(), result);
  const CaptureFrame *frame = escapeFrameOf(continuation);
  if (!isOnStack(frame))
    reinstate(readSavedEscape(frame), result);
  mutator.dynamicState = frame->state;
  char *slot = returnSlotOf(frame);
  jumpOut(frame->registers, slot, result, *reinterpret_cast<void (**)()>(slot));
}

Value continuationWinds(Value continuation) {
  if (isFixnum(continuation)) {
    const CaptureFrame *frame = escapeFrameOf(continuation);
    return isOnStack(frame) ? frame->state.winds : readSavedEscape(frame).state.winds;
  }
  // This is asked before any `dynamic-wind` thunk runs, so that none runs for a jump that will be
  // refused.
  const DynamicState &target = continuation.as<Continuation>().state;
  const DynamicState &state = mutator.dynamicState;
  return target.callFromC == state.callFromC ? target.winds : state.winds;
}

Value currentHandlers() { return mutator.dynamicState.handlers; }

Value setHandlers(Value handlers) {
  mutator.dynamicState.handlers = handlers;
  return unspecified;
}

Value currentWinds() { return mutator.dynamicState.winds; }

Value setWinds(Value winds) {
  mutator.dynamicState.winds = winds;
  return unspecified;
}

Value currentGuards() { return mutator.dynamicState.guards; }

Value setGuards(Value guards) {
  mutator.dynamicState.guards = guards;
  return unspecified;
}

} // namespace primitives
} // namespace lispc
