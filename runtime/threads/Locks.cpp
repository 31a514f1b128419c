// A Lock is a mutex, until one thread has taken it many times in a row. That thread then keeps it:
// the state holds the thread's number, and taking the lock only notes it in the thread's own list.
// Another thread that wants it stops all threads, and looks in that list. So a table or a port that
// one thread uses costs no atomic instruction.
#include "runtime/threads/Locks.h"

#include "runtime/core/Uninterruptible.h"
#include "runtime/threads/Pausing.h"

namespace lispc {
namespace {

/// So many uses of a mutex take about as long as one stop of all threads.
constexpr uint16_t streakToKeep = 1000;
constexpr unsigned spins = 100;

FutexWord &stateOf(Lock &lock) { return reinterpret_cast<FutexWord &>(lock.state); }

bool holds(const Thread &thread, const Lock &lock) {
  return std::ranges::count(thread.heldLocks, &lock) > 0;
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
    if (state->thread->number == keeper) {
      isHeld = holds(*state->thread, lock);
      break;
    }
  lock.streak = 0;
  stateOf(lock) = isHeld ? Held : Free;
}

[[gnu::noinline]] void lockMutex(Lock &lock, const Thread &thread) {
  FutexWord &state = stateOf(lock);
  for (bool isTaken = tryToLock(state); !isTaken;) {
    if (state > Wanted)
      takeAway(lock);
    isTaken = spinUntil([&] { return tryToLock(state); }, spins);
    if (!isTaken)
      pauseFor([&] { isTaken = waitToLock(state, 0); });
  }
  const auto holder = static_cast<uint16_t>(thread.number);
  lock.streak = std::exchange(lock.lastHolder, holder) == holder ? lock.streak + 1 : 0;
}

[[gnu::noinline]] void unlockOrKeep(Lock &lock, const Thread &thread) {
  uint32_t unwanted = Held;
  if (lock.streak < streakToKeep || !stateOf(lock).compare_exchange_strong(unwanted, thread.number))
    unlock(stateOf(lock));
}

bool keeps(const Thread &thread, Lock &lock) {
  return stateOf(lock).load(std::memory_order_relaxed) == thread.number;
}

} // namespace

void acquire(Lock &lock) {
  const Uninterruptible section;
  Thread &thread = ownThread();
  const bool isHeld = holds(thread, lock);
  if (!isHeld && !keeps(thread, lock))
    lockMutex(lock, thread);
  thread.heldLocks.push_back(isHeld ? nullptr : &lock);
  ++mutator->locks.count;
}

void releaseDownTo(size_t count) {
  const Uninterruptible section;
  Thread &thread = ownThread();
  for (size_t &held = mutator->locks.count; held > count; --held) {
    Lock *lock = thread.heldLocks.back();
    thread.heldLocks.pop_back();
    if (lock != nullptr && !keeps(thread, *lock))
      unlockOrKeep(*lock, thread);
  }
}

} // namespace lispc
