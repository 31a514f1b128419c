#include "runtime/threads/Sharing.h"

#include "runtime/control/Call.h"
#include "runtime/core/Override.h"
#include "runtime/system/Program.h"
#include "runtime/targets/common/Stack.h"
#include "runtime/threads/Collector.h"
#include "runtime/threads/Locks.h"
#include "runtime/threads/Pausing.h"
#include "runtime/threads/SafePoints.h"

#include <pthread.h>

namespace lispc {
namespace {

/// The report of an overflow needs locks, which it could not get if the overflow came while all
/// threads are stopped. So it comes now, unless the collector's frames will fit.
void provokeOverflowIfNear() {
  constexpr size_t collectorStackBytes = size_t{96} << 10;
  const char *deepest = static_cast<const char *>(__builtin_frame_address(0)) - collectorStackBytes;
  if (isInOwnGuard(deepest) && !holdsHeapLock())
    static_cast<void>(*static_cast<const volatile char *>(deepest));
}

class NativeThreading final : public Threading {
  void allowFullCollection() override { registerWithCollector(); }
  void stopOthers() override { lispc::stopOthers(); }
  void acquire(Lock &lock) override { lispc::acquire(lock); }
  void acquire(SlowLock &lock) override { lispc::acquire(lock); }
  bool acquireUnless(Lock &lock, const std::function<bool()> &isHopeless) override {
    return lispc::acquireUnless(lock, isHopeless);
  }
  void runPaused(void (*function)(const void *), const void *argument) override {
    lispc::runPaused(function, argument);
  }
  void releaseDownTo(size_t count) override { lispc::releaseDownTo(count); }
  void runAway(void (*function)(const void *), const void *argument) override {
    lispc::runAway(function, argument);
  }

  void endIfTerminated() override {
    if (mustEndNow())
      endOwnThread();
  }

  void lockHeap() override {
    provokeOverflowIfNear();
    lispc::lockHeap();
  }

  void unlockHeap() override {
    if (isOutermostHeapLock())
      unregisterFromCollector();
    lispc::unlockHeap();
  }
};

constinit NativeThreading nativeThreading;

// These change under the heap lock.
uint32_t lastNumber = Wanted;
Thread *freeThreads = nullptr;

Thread &makeRecord(Mutator &state) {
  state.locks.keeperState = ++lastNumber;
  return *(state.thread = new Thread{state});
}

Thread &takeFreeRecord() {
  if (freeThreads != nullptr)
    return *std::exchange(freeThreads, freeThreads->nextFree);
  allMutators = new Mutator{.next = allMutators, .isAwake = false};
  return makeRecord(*allMutators);
}

void recordFirstThread(ThreadOrigin origin, const LispStack &stack) {
  Thread &thread = makeRecord(*mutator);
  thread.origin = origin;
  thread.attention = &attention;
  thread.stack = stack;
  thread.activity = Running;
  thread.isOnOwnStack = true;
  threading = &nativeThreading;
}

void leaveWhenSystemThreadEnds() {
  static const pthread_key_t key = [] {
    pthread_key_t made{};
    pthread_key_create(&made, [](void * /*thread*/) { leaveThread(); });
    return made;
  }();
  pthread_setspecific(key, &ownThread());
}

} // namespace

void shareHeap() {
  if (mutator->thread != nullptr)
    return;
  recordFirstThread(ThreadOrigin::Program, firstStack);
  const HeapLock lock;
  takeOverThreadsFromCollector();
  startBeingAlone();
}

void shareNewHeap(const LispStack &stack, const std::function<void()> &setUpHeap) {
  recordFirstThread(ThreadOrigin::Foreign, stack);
  leaveWhenSystemThreadEnds();
  const HeapLock lock;
  setUpHeap();
  takeOverThreadsFromCollector();
}

Thread *makeThread(ThreadOrigin origin) {
  const std::optional<LispStack> stack = mapThreadStack();
  if (!stack)
    return nullptr;
  const HeapLock lock;
  stopBeingAlone();
  Thread &thread = takeFreeRecord();
  thread.origin = origin;
  thread.stack = *stack;
  thread.mustEnd = false;
  thread.state.dynamicState.allowsYoungSpace = true;
  thread.state.stack = boundsOf(*stack);
  thread.state.failure = {.handler = ownsProcess() ? reportFailureAndExit : nullptr};
  thread.state.evaluator.callsLeft = INT64_MAX;
  return &thread;
}

void releaseThread(Thread &thread) {
  LispStack stack;
  {
    const HeapLock lock;
    Mutator &state = thread.state;
    stack = std::exchange(thread.stack, {});
    state.stack = {};
    state.values = {};
    state.dynamicState = {.allowsYoungSpace = true};
    state.evaluator.pendingCallee = fixnum(0);
    std::ranges::fill(state.evaluator.pendingArguments, fixnum(0));
    std::fill_n(state.argumentBuffer, state.argumentsInUse, fixnum(0));
    thread.origin = ThreadOrigin::None;
    thread.attention = nullptr;
    thread.nextFree = std::exchange(freeThreads, &thread);
  }
  unmap(stack);
}

void becomeThread(Thread &thread) {
  lendSignalStack(thread.stack);
  const HeapLock lock;
  mutator = &thread.state;
  thread.attention = &attention;
  // So that it passes through the heap lock, and learns whether it has been told to end already.
  thread.activity = Stopped;
}

void leaveThread() {
  Thread &thread = ownThread();
  takeBackSignalStack(thread.stack);
  mutator = nullptr;
  releaseThread(thread);
}

bool adoptForeignThread() {
  if (mutator != nullptr)
    return true;
  Thread *thread = makeThread(ThreadOrigin::Foreign);
  if (thread == nullptr)
    return false;
  becomeThread(*thread);
  leaveWhenSystemThreadEnds();
  return true;
}

void runOnOwnStack(const std::function<void()> &action) {
  const auto start = [](const void *pending) {
    const Resumed running;
    const Override isInside(ownThread().isOnOwnStack, true);
    reserveArgumentsForCompiledCode();
    (*static_cast<const std::function<void()> *>(pending))();
  };
  targets::callOnStack(&action, start, ownThread().stack.top);
}

} // namespace lispc
