// What the lower floors need from threads.
//
// `threading` is null until a second thread can reach the heap, and all that is here then does
// nothing. runtime/threads/ fills it in, and is linked only into the programs that use it.
//
// A thread that waits for a lock, or blocks, is *paused*. Another may collect meanwhile, so a pause
// counts as an allocation: it may move any young object to which the stack does not point.
#pragma once

#include "runtime/core/Mutator.h"

#include <functional>

namespace lispc {

/// Guards a structure of the runtime, such as a port. runtime/threads/Locks.cpp explains it.
struct Lock {
  uint32_t state = 0;
  uint16_t lastHolder = 0;
  uint16_t streak = 0;
};

/// A lock whose holder may wait in a system call for ever. So a thread that waits for it may be
/// ended.
struct SlowLock : Lock {};

class Threading {
public:
  virtual void lockHeap() = 0;
  virtual void unlockHeap() = 0;
  virtual void allowFullCollection() = 0;
  virtual void stopOthers() = 0;
  virtual void runPaused(void (*function)(const void *), const void *argument) = 0;
  virtual void runAway(void (*function)(const void *), const void *argument) = 0;
  virtual void acquire(Lock &lock) = 0;
  virtual void acquire(SlowLock &lock) = 0;
  /// False, with nothing taken, if `isHopeless` says so while the thread waits.
  virtual bool acquireUnless(Lock &lock, const std::function<bool()> &isHopeless) = 0;
  /// Releases the locks that this thread took last, until it holds only `count`.
  virtual void releaseDownTo(size_t count) = 0;
  /// Does not return if the thread has been told to end, unless a macro is running.
  virtual void endIfTerminated() = 0;

protected:
  ~Threading() = default;
};

/// Each use of Boehm's collector takes it. It may be taken again, and no error may be raised while
/// it is held.
class HeapLock {
public:
  HeapLock();
  HeapLock(const HeapLock &) = delete;
  ~HeapLock();
};

/// The same, for a call in which Boehm may start a collection.
struct CollectorLock : HeapLock {
  CollectorLock();
};

/// Under the heap lock. Waits until all other threads are paused. They stay so until it is
/// released.
inline void stopOtherThreads() {
  if (threading != nullptr)
    threading->stopOthers();
}

template <class Action> void callAction(const void *action) {
  (*static_cast<const Action *>(action))();
}

template <class Action>
auto callThrough(decltype(&Threading::runPaused) hook, const Action &action) {
  decltype(action()) result{};
  const auto run = [&] { result = action(); };
  if (threading == nullptr)
    run();
  else
    (threading->*hook)(callAction<decltype(run)>, &run);
  return result;
}

/// Pauses this thread for a system call that may take long. The action must touch no value, and no
/// object that could move.
template <class Action> auto whilePaused(const Action &action) {
  return callThrough(&Threading::runPaused, action);
}

/// The same, for one that may never return. If the thread is terminated meanwhile it counts as
/// ended, so endIfTerminated must come before any more Lisp code.
template <class Action> auto whileAway(const Action &action) {
  return callThrough(&Threading::runAway, action);
}

inline void endIfTerminated() {
  if (threading != nullptr)
    threading->endIfTerminated();
}

inline bool isKeptByThisThread(Lock &lock) {
  return std::atomic_ref(lock.state).load(std::memory_order_relaxed) == mutator->locks.keeperState;
}

/// Holds a lock for the life of a scope, or until an error is raised. A thread may take a lock that
/// it holds already.
class Locked {
public:
  template <std::derived_from<Lock> Kind> explicit Locked(Kind &lock) {
    if (threading == nullptr) [[likely]]
      return;
    HeldLocks &own = mutator->locks;
    heldBefore = own.count;
    if (heldBefore > 0 || !isKeptByThisThread(lock)) {
      threading->acquire(lock);
      return;
    }
    own.first = &lock;
    std::atomic_signal_fence(std::memory_order_seq_cst);
    own.count = 1;
  }

  /// See acquireUnless.
  Locked(Lock &lock, const std::function<bool()> &isHopeless) {
    if (threading == nullptr)
      return;
    heldBefore = mutator->locks.count;
    hasGivenUp = !threading->acquireUnless(lock, isHopeless);
  }

  Locked(const Locked &) = delete;

  ~Locked() {
    if (heldBefore == notTaken) [[likely]]
      return;
    if (HeldLocks &own = mutator->locks;
        heldBefore == 0 && own.count == 1 && isKeptByThisThread(*own.first))
      own.count = 0;
    else
      threading->releaseDownTo(heldBefore);
  }

  bool hasGivenUp = false;

private:
  static constexpr size_t notTaken = SIZE_MAX;
  size_t heldBefore = notTaken;
};

/// For work that is rare, and changes what all threads use: the frontend's, and `%exclusively`.
constinit inline Lock exclusiveLock;

/// An error leaves by a jump, which runs no destructors, so this comes first.
inline void releaseLocksForError() {
  if (threading != nullptr)
    threading->releaseDownTo(mutator->locks.keptByErrors);
}

} // namespace lispc
