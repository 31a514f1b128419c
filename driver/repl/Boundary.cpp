// A continuation is a copy of the stack up to its top. A copy of the REPL's own frames
// would bring back strings that have been freed since, so each entry runs at one fixed address
// below them, and the copy stops there.
#include "driver/repl/Boundary.h"

#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Environment.h"
#include "frontend/source/FrontendScope.h"
#include "runtime/control/Call.h"
#include "runtime/control/Failure.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/threads/Pausing.h"

#include <alloca.h>
#include <csetjmp>
#include <memory>

namespace lispc::repl {
namespace {

constexpr size_t bytesAboveBoundary = size_t{64} << 10;

/// The winds that were in progress when the last action failed.
Slot abandonedWinds = emptyList;

sigjmp_buf abandonment;
/// Whether the frame that abandonAction would jump to still exists.
volatile bool isActionRunning = false;
/// Holds the failure during that jump. It is made first, while the frames that it describes still
/// exist.
Failure *interruption = nullptr;

void endAction() {
  isActionRunning = false;
  mutator->dynamicState.allowsYoungSpace = false;
  closeYoungSpace();
}

/// The built-in that was abandoned may have been paused, or have held a lock.
void recoverThread() {
  if (threading == nullptr)
    return;
  ownThread().isAway = false;
  if (isPaused())
    resumeThread();
  releaseLocksForError();
}

/// This function's return address lies just above the boundary, so resuming a continuation never
/// overwrites it.
[[gnu::noinline]] void runAtBoundary(const std::function<void()> &action) {
  NestedSection::startAt(__builtin_frame_address(0));
  runIsolated([&] {
    try {
      if (sigsetjmp(abandonment, /*savemask=*/1) != 0) {
        recoverThread();
        throw *std::unique_ptr<Failure>(interruption);
      }
      isActionRunning = true;
      action();
      endAction();
    } catch (...) {
      endAction();
      abandonedWinds = mutator->dynamicState.winds;
      throw;
    }
    return unspecified;
  });
}

[[gnu::noinline, clang::disable_tail_calls]] void descend(const std::function<void()> &action) {
  static const char *const boundary = mutator->stack.section.top - bytesAboveBoundary;
  // Saves all the callers' registers, since a resumed continuation restores those that it had when
  // it was captured.
  __builtin_unwind_init();
  void *gap = alloca(static_cast<char *>(__builtin_frame_address(0)) - boundary);
  asm volatile("" : : "r"(gap));
  runAtBoundary(action);
}

Value findRewind() {
  const FrontendScope inFrontend;
  return evaluate(*core::makeReference(&systemVariable("%rewind!")));
}

void leaveAbandonedWinds() {
  mutator->dynamicState.winds = std::exchange(abandonedWinds, emptyList);
  callProcedure(findRewind(), {emptyList});
}

} // namespace

void runBelowBoundary(const std::function<void()> &action) {
  try {
    const NestedSection section;
    descend(action);
  } catch (...) {
    if (abandonedWinds != emptyList)
      runBelowBoundary(leaveAbandonedWinds);
    throw;
  }
}

void abandonAction() {
  if (!isActionRunning || mutator->dynamicState.macroRun != 0 || mutator->dynamicState.extent != 0)
    return;
  cancelInterruption();
  interruption = new Failure(Failure::here("interrupted"));
  siglongjmp(abandonment, 1);
}

} // namespace lispc::repl
