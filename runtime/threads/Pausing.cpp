#include "runtime/threads/Pausing.h"

#include "runtime/core/SavedErrno.h"
#include "runtime/core/Uninterruptible.h"

#include <linux/membarrier.h>
#include <sys/syscall.h>
#include <unistd.h>

// The dynamic loader binds all libraries to one copy of a unique symbol, however they were loaded.
// Clang has no attribute for that.
asm(".pushsection .bss.lispc_shared_collector, \"aw\", %nobits\n"
    ".type lispc_shared_collector, %gnu_unique_object\n"
    ".size lispc_shared_collector, 64\n"
    ".balign 64\n"
    "lispc_shared_collector: .zero 64\n"
    ".popsection");

namespace lispc {
namespace {

static_assert(sizeof(SharedCollector) <= 64);

constexpr unsigned heapLockSpins = 2000;

std::atomic<bool> isAlone = false;

/// False if it must take the usual way. The newcomer's barrier orders the store before the second
/// test, so at least one of the two threads sees what the other has done.
bool changeActivityAlone(Activity activity) {
  if (!isAlone.load(std::memory_order_relaxed))
    return false;
  ownThread().activity.store(activity, std::memory_order_release);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  if (isAlone.load(std::memory_order_relaxed)) [[likely]]
    return true;
  // That store may have erased Awaited or Stopped.
  ownThread().activity = Stopped;
  wakeOne(ownThread().activity);
  return activity == Paused;
}

const void *systemThread() { return __builtin_thread_pointer(); }

bool isRunningLisp() { return mutator != nullptr && mutator->thread != nullptr && !isPaused(); }

/// Under the heap lock, for a thread that was paused.
void admit() {
  if (!std::exchange(mutator->isAwake, true))
    mutator->nextAwake = std::exchange(awakeMutators, mutator);
  attention.fetch_and(static_cast<uint8_t>(~ForThreads));
  if (ownThread().mustEnd)
    attention.fetch_or(ForThreads);
  ownThread().activity.store(Running, std::memory_order_relaxed);
  mutator->stack.pausedAt = nullptr;
}

[[gnu::noinline]] void pauseHere() { pauseThread(__builtin_frame_address(0)); }

[[gnu::noinline, clang::disable_tail_calls]] void waitForHeapWhilePaused() {
  __builtin_unwind_init();
  pauseHere();
  waitToLock(sharedCollector.mutex, heapLockSpins);
  admit();
}

/// False if it is running.
bool tryToStop(Thread &thread) {
  uint32_t activity = thread.activity.load(std::memory_order_acquire);
  return activity == Stopped ||
         (activity == Paused && thread.activity.compare_exchange_strong(activity, Stopped));
}

void waitUntilStopped(Thread &thread) {
  if (spinUntil([&] { return tryToStop(thread); }))
    return;
  while (!tryToStop(thread)) {
    uint32_t activity = Running;
    thread.activity.compare_exchange_strong(activity, Awaited);
    sleepWhileEqual(thread.activity, Awaited);
  }
}

} // namespace

bool holdsHeapLock() {
  return sharedCollector.holder.load(std::memory_order_relaxed) == systemThread();
}

void lockHeap() {
  if (!holdsHeapLock() && !tryToLock(sharedCollector.mutex)) {
    if (isRunningLisp())
      waitForHeapWhilePaused();
    else
      waitToLock(sharedCollector.mutex, heapLockSpins);
  }
  sharedCollector.holder.store(systemThread(), std::memory_order_relaxed);
  ++sharedCollector.depth;
}

void unlockHeap() {
  if (--sharedCollector.depth > 0)
    return;
  sharedCollector.holder.store(nullptr, std::memory_order_relaxed);
  unlock(sharedCollector.mutex);
}

void stopOthers() {
  bool isAnyRunning = false;
  for (const Mutator *state = awakeMutators; state != nullptr; state = state->nextAwake)
    if (state != mutator && !tryToStop(*state->thread)) {
      callForAttention(*state->thread);
      isAnyRunning = true;
    }
  for (const Mutator *state = awakeMutators; isAnyRunning && state != nullptr;
       state = state->nextAwake)
    if (state != mutator)
      waitUntilStopped(*state->thread);
}

void startBeingAlone() {
  isAlone = syscall(SYS_membarrier, MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED, 0, 0) == 0;
}

void stopBeingAlone() {
  if (isAlone.exchange(false))
    syscall(SYS_membarrier, MEMBARRIER_CMD_PRIVATE_EXPEDITED, 0, 0);
}

void pauseThread(const void *frame) {
  const Uninterruptible section;
  mutator->stack.pausedAt = static_cast<const char *>(frame);
  if (FutexWord &activity = ownThread().activity;
      !changeActivityAlone(Paused) && activity.exchange(Paused) == Awaited)
    wakeOne(activity);
}

void resumeThread() {
  const Uninterruptible section;
  if (uint32_t activity = Paused; changeActivityAlone(Running) ||
                                  ownThread().activity.compare_exchange_strong(activity, Running)) {
    mutator->stack.pausedAt = nullptr;
    return;
  }
  const SavedErrno saved;
  lockHeap();
  admit();
  unlockHeap();
}

[[gnu::noinline, clang::disable_tail_calls]] void runPaused(void (*function)(const void *),
                                                            const void *argument) {
  if (holdsHeapLock() || !isRunningLisp())
    return function(argument);
  __builtin_unwind_init();
  pauseHere();
  function(argument);
  resumeThread();
}

} // namespace lispc
