// The primitives that start and end threads.
#include "runtime/control/Call.h"
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/core/Override.h"
#include "runtime/primitives/Functions.h"
#include "runtime/system/Barrier.h"
#include "runtime/system/Program.h"
#include "runtime/threads/Pausing.h"
#include "runtime/threads/SafePoints.h"
#include "runtime/threads/Sharing.h"
#include "runtime/threads/Waiting.h"

#include <csignal>
#include <cstring>
#include <pthread.h>
#include <unistd.h>

namespace lispc {
namespace {

/// The system's stack serves only to get onto the Lisp stack, and for the destructors of C's
/// thread-local variables.
constexpr size_t systemStackBytes = size_t{256} << 10;

/// #f if it has returned or was told to end.
Value runBody(Value body) {
  const std::unique_ptr<Interruption> interruption = runAsThread([&] {
    attendToThreads();
    callProcedure(body, {});
  });
  if (interruption == nullptr || interruption->kind == Interruption::Kind::End)
    return falseValue;
  if (interruption->kind == Interruption::Kind::Exit)
    return makeString("error: exit with status " + std::to_string(interruption->exitStatus));
  return makeStringKeepingBytes(interruption->report);
}

void runLispCode() {
  const Value procedures = std::exchange(mutator->values.passing, falseValue);
  const Value finish = cdr(procedures);
  // So that the pair does not keep what the body no longer needs.
  Value body = car(procedures);
  procedures.as<Pair>().car = falseValue;
  runAsThread([&] {
    const Value report = runBody(std::exchange(body, falseValue));
    // With a lock in hand, no late request to end can cut this short.
    Lock own;
    const Locked unending(own);
    const Override kept(mutator->locks.keptByErrors, mutator->locks.count);
    callProcedure(finish, {report});
  });
}

void *runThread(void *record) {
  becomeThread(*static_cast<Thread *>(record));
  setFaultsBlocked(false);
  runOnOwnStack(runLispCode);
  leaveThread();
  return nullptr;
}

/// Zero, or the number of the error.
int startSystemThread(Thread &thread) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_attr_setstacksize(&attributes, systemStackBytes);
  pthread_t started{};
  int error = pthread_create(&started, &attributes, runThread, &thread);
  // The thread-local variables of the host may not fit in so small a stack.
  if (error == EINVAL) {
    pthread_attr_setstacksize(&attributes, 64 * systemStackBytes);
    error = pthread_create(&started, &attributes, runThread, &thread);
  }
  pthread_attr_destroy(&attributes);
  return error;
}

/// Hands the new thread its first values, where the collectors find them.
void equip(Thread &thread, const ThreadValues &values) {
  const HeapLock lock;
  Mutator &state = thread.state;
  state.values = values;
  if (mutator->failure.handler != reportFailureAndExit)
    state.failure.handler = nullptr;
  if (!std::exchange(state.isAwake, true))
    state.nextAwake = std::exchange(awakeMutators, &state);
}

[[noreturn]] void raiseNoThread(int error) {
  raiseError("thread-start!", std::string("cannot make a thread: ") + std::strerror(error));
}

} // namespace

namespace primitives {

Value startThread(Value record, Value name, Value parameters, Value body, Value finish) {
  if (isTrue(isInMacro()))
    raiseError("thread-start!", "a macro cannot start a thread");
  shareHeap();
  const Value procedures = cons(body, finish);
  Thread *thread = makeThread(ThreadOrigin::Lisp);
  if (thread == nullptr)
    raiseNoThread(ENOMEM);
  equip(*thread, {.record = record, .name = name, .parameters = parameters, .passing = procedures});
  if (const int error = startSystemThread(*thread); error != 0) {
    releaseThread(*thread);
    raiseNoThread(error);
  }
  return handleOf(*thread);
}

Value ownHandle() {
  shareHeap();
  return handleOf(ownThread());
}

Value isForeignThread() {
  return boolean(threading != nullptr && ownThread().origin == ThreadOrigin::Foreign);
}

Value endThread() { endOwnThread(); }

Value requestEnd(Value handle) {
  Thread &thread = threadOf(handle);
  const HeapLock lock;
  thread.mustEnd = true;
  callForAttention(thread);
  wakeUp(thread);
  // Any signal ends a poll.
  if (const pid_t number = thread.pollingNumber; number != 0)
    tgkill(getpid(), number, harmlessSignal());
  return unspecified;
}

Value isThreadAway(Value handle) { return boolean(threadOf(handle).isAway); }

} // namespace primitives
} // namespace lispc
