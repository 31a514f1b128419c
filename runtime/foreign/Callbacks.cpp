#include "runtime/foreign/Callbacks.h"

#include "runtime/control/Call.h"
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/foreign/CallInterface.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/io/Interruption.h"
#include "runtime/primitives/Functions.h"
#include "runtime/system/Processors.h"
#include "runtime/system/Program.h"
#include "runtime/targets/Targets.h"
#include "runtime/targets/common/Libffi.h"
#include "runtime/threads/Pausing.h"
#include "runtime/threads/Sharing.h"
#include "runtime/threads/Waiting.h"

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <unistd.h>

namespace lispc {

void (*runCallbackFromHost)(const std::function<void()> &) = nullptr;

namespace {

using targets::Caller;

struct Callback {
  Callback(Value signature, Value procedure, Value unwinder)
      : interface(signature), procedure(procedure), unwinder(unwinder) {
    // A signal handler is declared with more parameters than it uses, so that the address of the
    // last shows where its caller's stack is.
    if (interface.signature.fitsSignalHandler())
      interface.padWithWords(targets::own::description.argumentRegisters + 1);
  }

  CallInterface interface;
  Slot procedure;
  Slot unwinder;
  /// What a thread of C's starts with: the maker's parameters, and its way to treat a failure.
  Slot parameters = mutator->values.parameters;
  bool endsProcessOnFailure = mutator->failure.handler == reportFailureAndExit;
  ffi_closure *closure = nullptr;
  /// As a signal handler: bit n - 1 is set while signal n waits for a safe point.
  std::atomic<uint64_t> waitingSignals = 0;
};

Lock callbacksLock;

/// By the address of their code. The collector cannot see the pointers that C and libffi hold.
HeapMap<uint64_t, Callback *> &liveCallbacks() {
  static HeapMap<uint64_t, Callback *> *callbacks = nullptr;
  if (callbacks == nullptr)
    callbacks = create<HeapMap<uint64_t, Callback *>>();
  return *callbacks;
}

void callProcedureOf(const Callback &callback, void **places, void *result) {
  const size_t count = callback.interface.signature.parameters().size();
  std::array<Value, maximumForeignArity> arguments;
  for (size_t index = 0; index < count; ++index)
    arguments[index] = callback.interface.loadParameter(index, places[index]);
  callback.interface.storeResult(
      callProcedure(callback.procedure, std::span(arguments).first(count)), result);
}

void runBehindItsBarrier(const Callback &callback, const std::function<void()> &call) {
  if (auto interruption = runBehindBarrier(call, callback.unwinder))
    deferInterruption(std::move(interruption));
}

void deferSignal(Callback &callback, uint64_t number) {
  callback.waitingSignals |= uint64_t{1} << (number - 1);
  attention |= ForCallbacks;
  hasSignalCome = true;
  wakeUp(ownThread());
}

/// The callback for all the signals that `set-signal-handler!` has taken.
std::atomic<Callback *> signalDispatcher = nullptr;

/// Whichever thread gets the signal, the first one runs the callback, and never before a safe
/// point.
void dispatchSignal(int number) {
  const SavedErrno saved;
  if (gettid() == getpid())
    deferSignal(*signalDispatcher, number);
  else
    tgkill(getpid(), getpid(), number);
}

/// Handles a call that comes when Lisp code cannot start. Only a signal handler's call can wait: it
/// passes just a number, where a pointer might no longer be valid later.
void deferOrRefuse(Callback &callback, void **places) {
  const Signature &signature = callback.interface.signature;
  uint64_t number = 0;
  if (signature.fitsSignalHandler())
    number = signature.parameters().empty() ? 1 : loadCWord(CType::Int32, places[0]);
  if (number == 0 || number >= NSIG)
    return refuseCallback("C called it in a signal handler or on another stack, and it cannot wait "
                          "for a safe point unless it takes only the signal's number");
  deferSignal(callback, number);
}

/// Null if no signal waits.
Callback *findWaitingHandler() {
  const Locked locked(callbacksLock);
  const auto found = std::ranges::find_if(
      liveCallbacks(), [](const auto &entry) { return entry.second->waitingSignals != 0; });
  return found != liveCallbacks().end() ? found->second : nullptr;
}

/// One at a time, so that a handler which is slower than its timer does not nest without end.
void runHandlersInTurn() {
  static thread_local bool isRunning = false;
  if (std::exchange(isRunning, true))
    return;
  const SavedErrno saved;
  for (Callback *handler = nullptr;
       !callbackHasFailed && (handler = findWaitingHandler()) != nullptr;) {
    const uint64_t waiting = handler->waitingSignals;
    const uint64_t bit = waiting & -waiting;
    // Another thread may have taken it.
    if ((handler->waitingSignals.fetch_and(~bit) & bit) == 0)
      continue;
    uint64_t number = std::countr_zero(bit) + 1;
    uint64_t ignored = 0;
    void *places[] = {&number};
    runBehindItsBarrier(*handler, [&] { callProcedureOf(*handler, places, &ignored); });
  }
  isRunning = false;
}

bool mayCallbackCome(size_t ownThreads) {
  const Locked locked(callbacksLock);
  for (int number = 1; number < NSIG; ++number)
    if (struct sigaction action{};
        sigaction(number, nullptr, &action) == 0 &&
        (action.sa_handler == dispatchSignal ||
         liveCallbacks().contains(reinterpret_cast<uint64_t>(action.sa_handler))))
      return true;
  return !liveCallbacks().empty() && countSystemThreads() > ownThreads;
}

/// In a program. No Lisp code is there to receive an error, so it counts as uncaught.
void runOnThreadOfC(const Callback &callback, const std::function<void()> &call) {
  if (!adoptForeignThread()) {
    std::fputs("error: out of memory: no room for the stack of a callback\n", stderr);
    return;
  }
  mutator->failure.handler = callback.endsProcessOnFailure ? reportFailureAndExit : nullptr;
  runOnOwnStack([&] {
    mutator->values.parameters = callback.parameters;
    const std::unique_ptr<Interruption> failure = runBehindBarrier(call, callback.unwinder);
    if (failure != nullptr && failure->kind == Interruption::Kind::Failure)
      std::fprintf(stderr, "%s\n", failure->report.c_str());
  });
}

void runOutsideLisp(const Callback &callback, Caller caller, void **places,
                    const std::function<void()> &call) {
  if (runCallbackFromHost != nullptr)
    runCallbackFromHost(call);
  else if (caller == Caller::Ordinary)
    runOnThreadOfC(callback, call);
  else // The program's first thread takes the signal.
    tgkill(getpid(), getpid(), static_cast<int>(loadCWord(CType::Int32, places[0])));
}

void enterCallback(ffi_cif * /*description*/, void *result, void **places, void *data) {
  auto &callback = *static_cast<Callback *>(data);
  callback.interface.clearResult(result);
  const auto call = [&] { callProcedureOf(callback, places, result); };
  const bool mayBeHandler = callback.interface.signature.fitsSignalHandler();
  const Caller caller = mayBeHandler ? targets::callerOf(places) : Caller::Ordinary;
  if (mutator == nullptr || !ownThread().isOnOwnStack)
    return runOutsideLisp(callback, caller, places, std::ref(call));
  if (callbackHasFailed)
    return;
  if (!canStartLisp() || caller == Caller::Signal)
    return deferOrRefuse(callback, places);
  const int interruptedErrno = errno;
  {
    // No signal may start Lisp code while this thread waits to go on.
    mutator->isRunningC.store(false, std::memory_order_relaxed);
    const Resumed running;
    runBehindItsBarrier(callback, std::ref(call));
  }
  mutator->isRunningC.store(true, std::memory_order_release);
  if (caller != Caller::Ordinary)
    errno = interruptedErrno;
}

} // namespace

namespace primitives {

Value makeCallback(Value signature, Value procedure, Value unwinder) {
  shareHeap();
  const Locked locked(callbacksLock);
  if (runWaitingHandlers == nullptr) {
    runWaitingHandlers = runHandlersInTurn;
    mayBeCalledBack = mayCallbackCome;
  }
  Callback &callback = *create<Callback>(signature, procedure, unwinder);
  if (attendToSignals == nullptr && callback.interface.signature.fitsSignalHandler())
    attendToSignals = [] { checkCallbacks(); };
  void *code = nullptr;
  callback.closure = static_cast<ffi_closure *>(ffi_closure_alloc(sizeof(ffi_closure), &code));
  if (callback.closure == nullptr)
    raiseError("callback", "the system grants no executable memory for it");
  ffi_prep_closure_loc(callback.closure, &callback.interface.description, enterCallback, &callback,
                       code);
  const auto address = reinterpret_cast<uint64_t>(code);
  liveCallbacks()[address] = &callback;
  return fromIndex(address);
}

Value freeCallback(Value address) {
  const SavedErrno saved;
  const Locked locked(callbacksLock);
  const auto entry = liveCallbacks().extract(toCWord(address));
  if (!entry.empty())
    ffi_closure_free(entry.mapped()->closure);
  return boolean(!entry.empty());
}

Value setSignalAction(Value who, Value signal, Value choice) {
  if (!ownsProcess())
    raiseError(symbolName(who), "a library must leave signals to its host");
  struct sigaction action{};
  action.sa_flags = SA_RESTART;
  action.sa_handler = isTrue(choice) ? SIG_IGN : SIG_DFL;
  if (isFixnum(choice)) {
    const Locked locked(callbacksLock);
    signalDispatcher = liveCallbacks().at(toIndex(choice));
    action.sa_handler = dispatchSignal;
  }
  if (sigaction(toIndex(signal), &action, nullptr) != 0)
    raiseError(symbolName(who), "this signal cannot be handled:", {signal});
  if (toIndex(signal) == SIGPIPE)
    handlesBrokenPipes = isTrue(choice);
  return unspecified;
}

} // namespace primitives
} // namespace lispc
