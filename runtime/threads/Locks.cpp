// A Lock is a mutex, until one thread has taken it many times in a row. That thread then keeps it:
// the state holds the thread's number, and taking the lock only notes it in the thread's own list.
// Another thread that wants it stops all threads, and looks in that list. So a table or a port that
// one thread uses costs no atomic instruction.
#include "runtime/threads/Locks.h"

#include "runtime/core/Uninterruptible.h"
#include "runtime/threads/Pausing.h"
#include "runtime/threads/SafePoints.h"

#include <unistd.h>

namespace lispc {
namespace {

/// So many uses of a mutex take about as long as one stop of all threads.
constexpr uint16_t streakToKeep = 1000;
constexpr unsigned spins = 100;

FutexWord &stateOf(Lock &lock) { return reinterpret_cast<FutexWord &>(lock.state); }

bool holds(const Thread &thread, const Lock &lock) {
  const HeldLocks &held = thread.state.locks;
  return held.count > 0 &&
         (held.first == &lock || std::ranges::count(thread.laterLocks, &lock) > 0);
}

/// Makes a lock that some thread keeps a mutex again.
void takeAway(Lock &lock) {
  const HeapLock heap;
  stopOthers();
  const uint32_t keeper = stateOf(lock);
  if (keeper <= Wanted)
    return;
  bool isHeld = false;
  for (const Mutator *state = allMutators; state != nullptr; state = state->next)
    if (numberOf(*state->thread) == keeper) {
      isHeld = holds(*state->thread, lock);
      break;
    }
  lock.streak = 0;
  stateOf(lock) = isHeld ? Held : Free;
}

/// `wait` is for a mutex that stays held, and gives whether it has got it, or nothing to give up.
template <class Wait> [[gnu::noinline]] bool lockMutex(Lock &lock, Wait wait) {
  FutexWord &state = stateOf(lock);
  for (bool isTaken = tryToLock(state); !isTaken;) {
    if (state > Wanted)
      takeAway(lock);
    const std::optional<bool> outcome =
        spinUntil([&] { return tryToLock(state); }, spins) ? true : wait();
    if (!outcome)
      return false;
    isTaken = *outcome;
  }
  const auto holder = static_cast<uint16_t>(numberOf(ownThread()));
  lock.streak = std::exchange(lock.lastHolder, holder) == holder ? lock.streak + 1 : 0;
  return true;
}

template <class Wait> bool acquireBy(Lock &lock, Wait wait) {
  const Uninterruptible section;
  const bool isHeld = holds(ownThread(), lock);
  if (!isHeld && !isKeptByThisThread(lock) && !lockMutex(lock, wait))
    return false;
  if (HeldLocks &own = mutator->locks; own.count++ == 0)
    own.first = &lock;
  else
    ownThread().laterLocks.push_back(isHeld ? nullptr : &lock);
  return true;
}

[[gnu::noinline]] void unlockOrKeep(Lock &lock) {
  uint32_t unwanted = Held;
  if (lock.streak < streakToKeep ||
      !stateOf(lock).compare_exchange_strong(unwanted, numberOf(ownThread())))
    unlock(stateOf(lock));
}

} // namespace

void acquire(Lock &lock) {
  acquireBy(lock, [&] {
    return std::optional(whilePaused([&] { return waitToLock(stateOf(lock), 0); }));
  });
}

void acquire(SlowLock &lock) {
  if (mutator->locks.count > 0)
    return acquire(static_cast<Lock &>(lock));
  acquireBy(lock,
            [&] { return std::optional(whileAway([&] { return waitToLock(stateOf(lock), 0); })); });
  if (ownThread().mustEnd)
    endOwnThread();
}

bool acquireUnless(Lock &lock, const std::function<bool()> &isHopeless) {
  constexpr useconds_t microsecondsBetweenTries = 100;
  return acquireBy(lock, [&]() -> std::optional<bool> {
    if (isHopeless())
      return std::nullopt;
    pauseFor([] { usleep(microsecondsBetweenTries); });
    return false;
  });
}

void releaseDownTo(size_t count) {
  const Uninterruptible section;
  std::vector<Lock *> &later = ownThread().laterLocks;
  for (HeldLocks &own = mutator->locks; own.count > count; --own.count) {
    Lock *lock = own.count > 1 ? later.back() : own.first;
    if (own.count > 1)
      later.pop_back();
    if (lock != nullptr && !isKeptByThisThread(*lock))
      unlockOrKeep(*lock);
  }
}

Lock &latestLock() {
  return *(mutator->locks.count > 1 ? ownThread().laterLocks.back() : mutator->locks.first);
}

} // namespace lispc
