// Pausing threads, and the heap lock.
//
// Whoever collects holds the heap lock, and waits until all other threads are paused. One that is
// running sees its `attention` at the next safe point, and pauses by waiting for that same lock.
// One that is paused already is marked, so that it takes the lock before it goes on. So nobody has
// to wake them, and a thread that stays in a system call is never disturbed.
#pragma once

#include "runtime/threads/Thread.h"

namespace lispc {

/// Libraries in one process share the collector, and so they share this.
struct SharedCollector {
  FutexWord mutex;
  uint32_t depth;
  std::atomic<const void *> holder;
  /// Whether a Lisp program or library has started the collector, and not the host.
  bool isOurs;
};

extern SharedCollector sharedCollector asm("lispc_shared_collector");

/// These work on any thread, whether it runs Lisp code or not.
void lockHeap();
void unlockHeap();
bool holdsHeapLock();
inline bool isOutermostHeapLock() { return sharedCollector.depth == 1; }

/// Under the heap lock.
void stopOthers();

/// The frames above this address must hold all the values that the thread has in registers.
void pauseThread(const void *frame);
/// Waits first, if a collection is going on.
void resumeThread();

/// For a thread that only C's callbacks could join. Until stopBeingAlone, which comes under the
/// heap lock, it pauses without an atomic instruction. That makes a short call of C three times as
/// quick.
void startBeingAlone();
void stopBeingAlone();

inline bool isPaused() { return ownThread().activity.load(std::memory_order_relaxed) >= Paused; }

/// Under the heap lock it only calls the function.
void runPaused(void (*function)(const void *), const void *argument);

template <class Action> void pauseFor(const Action &action) {
  runPaused(callAction<Action>, &action);
}

/// While one lives, a thread that was paused runs.
class Resumed {
public:
  Resumed() : pausedAt(mutator->stack.pausedAt), wasAway(ownThread().isAway.exchange(false)) {
    if (wasPaused)
      resumeThread();
  }

  Resumed(const Resumed &) = delete;

  ~Resumed() {
    if (wasPaused)
      pauseThread(pausedAt);
    ownThread().isAway.store(wasAway, std::memory_order_release);
  }

private:
  bool wasPaused = isPaused();
  const char *pausedAt;
  bool wasAway;
};

/// For a function that C code calls inside whileAway, and that needs the heap.
template <class Action> auto whileResumed(const Action &action) {
  if (threading == nullptr)
    return action();
  const Resumed running;
  return action();
}

} // namespace lispc
