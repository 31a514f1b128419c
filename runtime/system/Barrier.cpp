#include "runtime/system/Barrier.h"

#include "runtime/control/Call.h"
#include "runtime/control/Continuation.h"
#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Override.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/system/Program.h"

#include <csetjmp>
#include <utility>

namespace lispc {
namespace {

using Kind = Interruption::Kind;

thread_local std::jmp_buf *innermostExit = nullptr;
/// Holds the interruption during the jump out of the barrier. It is a raw pointer, since the jump
/// runs no destructors.
thread_local Interruption *leaving = nullptr;

[[noreturn]] void leave(Interruption *interruption) {
  leaving = interruption;
  releaseLocksForError();
  restoreAllFrames();
  _longjmp(*innermostExit, 1);
}

Interruption *makeFailure(std::string_view message, FailureKind kind) {
  std::string report = Failure::here(message, kind).report();
  report.pop_back(); // Its last line end.
  takeFailingCall();
  return new Interruption{.kind = Kind::Failure,
                          .failureKind = kind,
                          .message = std::string(message),
                          .report = std::move(report)};
}

void leaveByFailure(std::string_view message, FailureKind kind) {
  leave(makeFailure(message, kind));
}

void leaveByExit(int status) { leave(new Interruption{.kind = Kind::Exit, .exitStatus = status}); }

Value leaveByRaise(Value /*self*/, uint64_t count, Value object, Value /*unused*/, Value /*unused*/,
                   Value /*unused*/) {
  static constexpr ProcedureInfo info{"%forward", 0b10};
  if (argumentCount(count) != 1)
    return declineCall(info, count);
  // `current-exception-handler` may have carried it out of its call.
  if (kindOfExtent(mutator->dynamicState.extent) != Extent::CallFromC || innermostExit == nullptr)
    fail(describeRaisedObject(object));
  pin(object);
  mutator->values.passing = object;
  leave(new Interruption{.kind = Kind::Raise, .object = object});
}

/// A list of handlers that needs no heap.
Value forwardingHandlers() {
  alignas(granuleBytes) static constexpr Procedure handler{leaveByRaise};
  static const Pair handlers{Value::of(&handler), emptyList};
  return Value::of(&handlers);
}

/// Gives the code behind a barrier a state of its own, and restores that of its surroundings.
class Isolation {
public:
  Isolation(std::jmp_buf &exit, Extent kind) : kind(kind), outerExit(innermostExit) {
    enterLisp();
    innermostExit = &exit;
    mutator->dynamicState.winds = emptyList;
    if (mutator->failure.handler != reportFailureAndExit)
      mutator->failure.handler = leaveByFailure;
    failureHandler = mutator->failure.handler;
  }

  Isolation(const Isolation &) = delete;

  ~Isolation() {
    mutator->dynamicState = outerState;
    mutator->failure.handler = outerFailureHandler;
    innermostExit = outerExit;
    mutator->isRunningC.store(wasRunningC, std::memory_order_release);
  }

  /// Resets the state that an interrupted run has left, except for its winds, which must still be
  /// unwound.
  void reset(char *stackTop) const {
    enterLisp();
    mutator->dynamicState = {.handlers = outerState.handlers == emptyList ? emptyList
                                                                          : forwardingHandlers(),
                             .winds = mutator->dynamicState.winds,
                             .allowsYoungSpace = outerState.allowsYoungSpace,
                             .activation = outerState.activation,
                             .macroRun = outerState.macroRun,
                             .extent = numberNextExtent(kind)};
    NestedSection::startAt(stackTop);
    mutator->failure.handler = failureHandler;
  }

private:
  static void enterLisp() {
    mutator->isRunningC.store(false, std::memory_order_relaxed);
    std::atomic_signal_fence(std::memory_order_seq_cst);
  }

  Extent kind;
  Override<size_t> keptLocks{mutator->locks.keptByErrors, mutator->locks.count};
  bool wasRunningC = mutator->isRunningC;
  DynamicState outerState = mutator->dynamicState;
  NestedSection section;
  decltype(mutator->failure.handler) outerFailureHandler = mutator->failure.handler;
  decltype(mutator->failure.handler) failureHandler;
  std::jmp_buf *outerExit;
};

[[gnu::noinline]] std::unique_ptr<Interruption> attempt(const Isolation &isolation,
                                                        const std::function<void()> &action) {
  if (_setjmp(*innermostExit) != 0)
    return std::unique_ptr<Interruption>(std::exchange(leaving, nullptr));
  isolation.reset(static_cast<char *>(__builtin_frame_address(0)));
  try {
    action();
  } catch (const std::bad_alloc &) {
    fail("out of memory");
  }
  return nullptr;
}

} // namespace

std::unique_ptr<Interruption> runBehindBarrier(const std::function<void()> &action,
                                               Value unwinder) {
  std::jmp_buf exit;
  const Isolation isolation(exit, Extent::CallFromC);
  std::unique_ptr<Interruption> interruption = attempt(isolation, action);
  // If an `after` thunk fails, its error replaces the first one, as it does where no C code is
  // involved.
  while (interruption != nullptr && interruption->kind != Kind::End && isTrue(unwinder) &&
         mutator->dynamicState.winds != emptyList) {
    const Value object = interruption->object;
    if (auto later = attempt(isolation, [&] { callProcedure(unwinder, {}); }))
      interruption = std::move(later);
    else
      mutator->values.passing = object;
  }
  return interruption;
}

std::unique_ptr<Interruption> runAsThread(const std::function<void()> &action) {
  std::jmp_buf exit;
  const Isolation isolation(exit, Extent::Thread);
  return attempt(isolation, action);
}

void protectProcess() {
  mutator->failure.handler = leaveByFailure;
  onExit = leaveByExit;
}

void resumeInterruption(std::unique_ptr<Interruption> interruption) {
  if (interruption->kind == Kind::Raise) {
    const Value object = interruption->object;
    interruption.reset();
    raiseObject(object);
  }
  if (interruption->kind == Kind::Failure && mutator->failure.handler != leaveByFailure)
    fail(interruption->message, interruption->failureKind);
  leave(interruption.release());
}

} // namespace lispc
