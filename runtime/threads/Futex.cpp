#include "runtime/threads/Futex.h"

#include "runtime/core/SavedErrno.h"

#include <ctime>
#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace lispc {
namespace {

constexpr int64_t nanosecondsPerSecond = 1'000'000'000;

} // namespace

Deadline now() {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * nanosecondsPerSecond + time.tv_nsec;
}

void sleepWhileEqual(FutexWord &word, uint32_t value, Deadline deadline) {
  const SavedErrno saved;
  const timespec time{deadline / nanosecondsPerSecond, deadline % nanosecondsPerSecond};
  syscall(SYS_futex, &word, FUTEX_WAIT_BITSET_PRIVATE, value, deadline != never ? &time : nullptr,
          nullptr, FUTEX_BITSET_MATCH_ANY);
}

void wakeOne(FutexWord &word) {
  const SavedErrno saved;
  syscall(SYS_futex, &word, FUTEX_WAKE_PRIVATE, 1);
}

bool waitToLock(FutexWord &mutex, unsigned spins) {
  if (spinUntil([&] { return tryToLock(mutex); }, spins))
    return true;
  for (uint32_t state = mutex.load(); state <= Wanted; state = mutex.load()) {
    // Whoever has slept cannot know that no others do, so it leaves the mutex marked as wanted.
    if (state != Wanted && !mutex.compare_exchange_strong(state, Wanted))
      continue;
    if (state == Free)
      return true;
    sleepWhileEqual(mutex, Wanted);
  }
  // This thread may have been woken in place of one that still sleeps.
  wakeOne(mutex);
  return false;
}

} // namespace lispc
