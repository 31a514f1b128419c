// What the runtime knows of a thread that may run Lisp code, besides its Mutator.
#pragma once

#include "runtime/core/Threading.h"
#include "runtime/system/LispStack.h"
#include "runtime/threads/Futex.h"

#include <string>
#include <vector>

namespace lispc {

enum Activity : uint8_t {
  Running,
  /// Running, while another thread sleeps until it pauses.
  Awaited,
  /// It touches no value, and may go on at any time.
  Paused,
  /// Paused, and it must get the heap lock before it goes on.
  Stopped,
};

enum class ThreadOrigin : uint8_t {
  /// The record is free for the next thread.
  None,
  /// The thread on which a program began.
  Program,
  Lisp,
  /// A thread of C's, which has called Lisp code.
  Foreign,
};

/// What a thread that waits for another has been asked, as bits. It sets the last itself, when a
/// request will take a system call.
enum Request : uint8_t { WakeUp = 1, TellPlace = 2, IsAsleep = 4 };

/// Never freed, so any thread may keep its address. It serves again when its thread has ended.
struct alignas(64) Thread {
  Mutator &state;
  /// It changes under the heap lock.
  ThreadOrigin origin = ThreadOrigin::None;
  /// The system thread's `attention`, or null. It changes under the heap lock too.
  std::atomic<uint8_t> *attention = nullptr;
  LispStack stack;
  /// Whether it has frames there.
  bool isOnOwnStack = false;

  FutexWord activity = Stopped;
  std::atomic<bool> mustEnd = false;
  /// It is in C code or in a system call, and will look at `mustEnd` before it runs Lisp code.
  std::atomic<bool> isAway = false;
  /// The system's number for it while it waits for a socket or a child, and otherwise zero.
  std::atomic<pid_t> pollingNumber = 0;

  /// The locks that it holds after the first, in order. Null stands for one that was taken again.
  std::vector<Lock *> laterLocks;
  /// Whether Boehm knows it, which is only ever so under the heap lock.
  bool isRegistered = false;
  /// How many of Boehm's collections there had been when it last erased its dead values.
  size_t collectionsSeen = 0;

  FutexWord requests = 0;
  /// Only another thread can end its wait.
  std::atomic<bool> waitsWithoutDeadline = false;
  /// Its answer to TellPlace.
  std::string place;

  Thread *nextFree = nullptr;
};

/// Each record has its own, which is above Wanted.
inline uint32_t numberOf(const Thread &thread) { return thread.state.locks.keeperState; }

inline Thread &ownThread() { return *mutator->thread; }

/// Whether this thread has been told to end, and may: it may not while a macro runs.
inline bool mustEndNow() {
  return threading != nullptr && ownThread().mustEnd && mutator->locks.keptByErrors == 0;
}

/// How Lisp code refers to a thread: by an address that passes for a fixnum.
inline Value handleOf(const Thread &thread) { return {reinterpret_cast<uint64_t>(&thread)}; }
inline Thread &threadOf(Value handle) { return *reinterpret_cast<Thread *>(handle.bits); }

/// Under the heap lock.
template <class Visit> void forEachThread(Visit visit) {
  for (const Mutator *state = allMutators; state != nullptr; state = state->next)
    if (state->thread->origin != ThreadOrigin::None)
      visit(*state->thread);
}

/// Under the heap lock. Makes the thread come to `attendToThreads` at its next safe point.
inline void callForAttention(const Thread &thread) {
  if (thread.attention != nullptr)
    thread.attention->fetch_or(ForThreads);
}

} // namespace lispc
