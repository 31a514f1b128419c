// Sleeping until a word changes, and a mutex that is only such a word.
#pragma once

#include "runtime/targets/Targets.h"

#include <atomic>
#include <cstdint>

namespace lispc {

/// Nanoseconds on the clock that never goes back.
using Deadline = int64_t;
inline constexpr Deadline never = INT64_MAX;

Deadline now();

using FutexWord = std::atomic<uint32_t>;

/// Returns when another thread wakes this one, at the deadline, after a signal, or for no reason.
void sleepWhileEqual(FutexWord &word, uint32_t value, Deadline deadline = never);
void wakeOne(FutexWord &word);

/// Tries `isDone` for about as long as a short young collection takes. Going to sleep and being
/// woken would take longer than that.
template <class Test> bool spinUntil(Test isDone, unsigned tries = 1000) {
  for (; tries > 0; --tries) {
    if (isDone())
      return true;
    targets::own::relaxProcessor();
  }
  return false;
}

/// The states of a mutex. All words above `Wanted` are left to the caller, and count as held.
enum MutexState : uint8_t { Free, Held, Wanted };

inline bool tryToLock(FutexWord &mutex) {
  uint32_t expected = Free;
  return mutex.load(std::memory_order_relaxed) == Free &&
         mutex.compare_exchange_strong(expected, Held, std::memory_order_acquire);
}

/// Waits for the mutex. False, with nothing taken, if it has got one of the caller's own states.
bool waitToLock(FutexWord &mutex, unsigned spins);

inline void unlock(FutexWord &mutex) {
  if (mutex.exchange(Free, std::memory_order_release) == Wanted)
    wakeOne(mutex);
}

} // namespace lispc
