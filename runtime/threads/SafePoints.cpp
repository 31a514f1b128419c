#include "runtime/threads/SafePoints.h"

#include "runtime/core/SavedErrno.h"
#include "runtime/system/Barrier.h"
#include "runtime/threads/Collector.h"
#include "runtime/threads/Pausing.h"

namespace lispc {

void attendToThreads() {
  if ((attention.load(std::memory_order_relaxed) & ForThreads) == 0)
    return;
  const SavedErrno saved;
  attention.fetch_and(static_cast<uint8_t>(~ForThreads));
  {
    // Whoever has asked this thread to pause holds it.
    const HeapLock untilCollected;
  }
  eraseDeadValuesIfCollected();
  if (!ownThread().mustEnd)
    return;
  // What a lock guards may be half changed, so the end waits for a later safe point.
  if (mutator->locks.count == 0)
    endOwnThread();
  attention.fetch_or(ForThreads);
}

[[clang::preserve_most]] void reachSafePoint() { attendToThreads(); }

[[gnu::noinline]] void leaveForC() {
  if (threading == nullptr)
    return;
  pauseThread(__builtin_frame_address(0));
  ownThread().isAway.store(true, std::memory_order_release);
}

void returnFromC() {
  if (threading == nullptr || !isPaused())
    return;
  ownThread().isAway.store(false, std::memory_order_relaxed);
  resumeThread();
  // Whoever asks this thread to end must find it back, or else be noticed now.
  completeAtomicUpdate();
  attendToThreads();
}

[[clang::preserve_most]] void announceDefinition() {
  if (threading == nullptr)
    return;
  const SavedErrno saved;
  const HeapLock lock;
  stopOthers();
}

void runAway(void (*function)(const void *), const void *argument) {
  if (mutator == nullptr)
    return function(argument);
  std::atomic<bool> &isAway = ownThread().isAway;
  const bool wasAway = isAway.exchange(true);
  runPaused(function, argument);
  isAway = wasAway;
}

void endOwnThread() {
  resumeInterruption(std::make_unique<Interruption>(Interruption{.kind = Interruption::Kind::End}));
}

} // namespace lispc
