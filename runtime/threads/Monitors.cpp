// The primitives from which the library builds mutexes, condition variables and channels.
#include "runtime/core/Heap.h"
#include "runtime/io/Interruption.h"
#include "runtime/primitives/Functions.h"
#include "runtime/system/Processors.h"
#include "runtime/threads/Locks.h"
#include "runtime/threads/Pausing.h"
#include "runtime/threads/SafePoints.h"
#include "runtime/threads/Sharing.h"
#include "runtime/threads/Waiting.h"

#include <sched.h>

namespace lispc::primitives {
namespace {

struct LockObject : Opaque {
  Lock lock;
};

} // namespace

Value makeLock() {
  shareHeap();
  return Value::of<Opaque>(new (allocatePointerFree(sizeof(LockObject))) LockObject);
}

Value takeLock(Value lock) {
  acquire(lock.as<LockObject>().lock);
  return unspecified;
}

Value releaseLock() {
  releaseDownTo(mutator->locks.count - 1);
  return unspecified;
}

Value waitUnlocked(Value deadline, Value who) {
  Lock &lock = latestLock();
  releaseLock();
  waitForWakeUp(isTrue(deadline) ? fixnumValue(deadline) : never, who);
  acquire(lock);
  return boolean(!isAttentionWanted());
}

Value wakeThread(Value handle) {
  wakeUp(threadOf(handle));
  return unspecified;
}

Value attendToAll() {
  attendToThreads();
  hasSignalCome = false;
  if (attendToSignals != nullptr)
    attendToSignals();
  return unspecified;
}

Value yieldProcessor() {
  pauseFor([] { sched_yield(); });
  return unspecified;
}

Value coreCount() { return fromIndex(countUsableCores()); }

} // namespace lispc::primitives
