// Escapes and re-entrant continuations on the machine stack.
//
// Every capture runs through one routine in Stack.S, which pushes the callee-saved registers and
// leaves a mark: a Continuation that holds the stack pointer. To LLVM that is an ordinary call,
// which is why nothing needs `returns_twice`. A mark is active until its receiver returns, and
// resuming an active mark only resets the stack pointer.
//
// %call/cc also saves the frames above its mark, so that they can be put back later. Frames above
// an active mark do not run, so if an older active mark has saved its own, the copy stops there.
// Nested captures therefore copy each frame once.
#include "runtime/control/Error.h"
#include "runtime/control/StackCopy.h"
#include "runtime/core/Heap.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/primitives/Functions.h"

namespace lispc {

struct Continuation : Opaque {
  char *stackPointer;
  /// The state at the capture, whose innermost mark is this one's parent.
  DynamicState state;
  /// A copy of the stack from stackPointer up to the mark `base`, or to the top without one.
  const StackChunk *frames;
  Continuation *base;

  Continuation *parent() const { return state.innermostMark; }
  char *framesEnd() const {
    return base != nullptr ? base->stackPointer : mutator.stack.continuationTop;
  }
};

Value pushMark(char *stackPointer, bool saveFrames) asm("lispc_push_mark");
Value reuseMark(bool saveFrames) asm("lispc_reuse_mark");
Value popMark(Value result) asm("lispc_pop_mark");
Value reinstate(Continuation &target, Value result) asm("lispc_reinstate");
[[noreturn]] void switchTo(Continuation &target, Value result,
                           char *stackPointer) asm("lispc_switch_to");

namespace {

static_assert(static_cast<int>(Tag::Procedure) == 3, "Stack.S loads an entry by this offset");

/// The continuation that was last saved or re-entered. The next capture is likely to have the same
/// outer frames, and can share its copy.
const Continuation *recent = nullptr;

void save(Continuation &mark) {
  Continuation *base = mark.parent();
  while (base != nullptr && base->frames == nullptr)
    base = base->parent();
  mark.base = base;
  const bool isSimilar = recent != nullptr && recent->framesEnd() == mark.framesEnd();
  mark.frames =
      saveStack(mark.stackPointer, mark.framesEnd(), isSimilar ? recent->frames : nullptr);
  recent = &mark;
}

/// Moves `active` outwards along the active marks, and tells whether it meets `mark`.
bool advanceTo(const Continuation &mark, Continuation *&active) {
  while (active != nullptr && active->stackPointer < mark.stackPointer)
    active = active->parent();
  return active == &mark;
}

} // namespace

Value pushMark(char *stackPointer, bool saveFrames) {
  closeYoungSpace(size_t{1} << 20);
  mutator.dynamicState.innermostMark =
      create<Continuation>(Continuation{{}, stackPointer, mutator.dynamicState});
  return reuseMark(saveFrames);
}

Value reuseMark(bool saveFrames) {
  closeYoungSpace(size_t{1} << 20);
  Continuation &mark = *mutator.dynamicState.innermostMark;
  if (saveFrames && mark.frames == nullptr)
    save(mark);
  return Value::of<Opaque>(&mark);
}

Value popMark(Value result) {
  mutator.dynamicState.innermostMark = mutator.dynamicState.innermostMark->parent();
  return result;
}

Value reinstate(Continuation &target, Value result) {
  Continuation *active = mutator.dynamicState.innermostMark;
  for (Continuation *mark = &target; mark != nullptr && !advanceTo(*mark, active);
       mark = mark->base)
    restoreStack(mark->frames, mark->framesEnd());
  mutator.dynamicState = target.state;
  if (target.frames != nullptr)
    recent = &target;
  return result;
}

namespace primitives {

Value resume(Value continuation, Value result) {
  auto &target = continuation.as<Continuation>();
  if (target.state.macroRun != mutator.dynamicState.macroRun)
    raiseError("continuation", "cannot jump into or out of a macro's expansion");
  if (target.state.callFromC != mutator.dynamicState.callFromC)
    raiseError("continuation", "cannot jump into or out of a call from C");
  Continuation *active = mutator.dynamicState.innermostMark;
  if (target.frames == nullptr && !advanceTo(target, active))
    raiseError("continuation", "cannot escape to a call that has returned");
  switchTo(target, result, target.stackPointer);
}

Value continuationWinds(Value continuation) {
  const DynamicState &target = continuation.as<Continuation>().state;
  // This is asked before any `dynamic-wind` thunk runs, so that none runs for a jump that will be
  // refused.
  return target.callFromC == mutator.dynamicState.callFromC ? target.winds
                                                            : mutator.dynamicState.winds;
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

} // namespace primitives
} // namespace lispc
