#include "runtime/foreign/Callbacks.h"

#include "runtime/control/Call.h"
#include "runtime/control/Error.h"
#include "runtime/core/Heap.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/foreign/CallInterface.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/foreign/SignalFrame.h"
#include "runtime/io/Interruption.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <csignal>

namespace lispc {

bool (*runCallbackFromHost)(const std::function<void()> &) = nullptr;

namespace {

struct Callback {
  Callback(Value signature, Value procedure, Value unwinder)
      : interface(signature), procedure(procedure), unwinder(unwinder) {
    // A signal handler is declared with more parameters than it uses, so that the address of the
    // last shows where its caller's stack is.
    if (interface.signature.fitsSignalHandler())
      interface.padWithWords(firstStackParameter + 1);
  }

  CallInterface interface;
  Slot procedure;
  Slot unwinder;
  ffi_closure *closure = nullptr;
  /// As a signal handler: bit n - 1 is set while signal n waits for a safe point.
  std::atomic<uint64_t> waitingSignals = 0;
};

thread_local bool isLispThread = false;

/// By the address of their code. The collector cannot see the pointers that C and libffi hold.
HeapMap<uint64_t, Callback *> &liveCallbacks() {
  static auto *callbacks = create<HeapMap<uint64_t, Callback *>>();
  return *callbacks;
}

void callProcedureOf(const Callback &callback, void **places, void *result) {
  const Signature &signature = callback.interface.signature;
  const std::span<const CType> types = signature.parameters();
  std::array<Value, maximumForeignArity> arguments;
  for (size_t index = 0; index < types.size(); ++index)
    arguments[index] = decodeCValue(types[index], loadCWord(types[index], places[index]));
  const Value value = callProcedure(callback.procedure, std::span(arguments).first(types.size()));
  if (signature.result != CType::Void)
    *static_cast<uint64_t *>(result) = encodeCValue(signature.result, value);
}

void runBehindItsBarrier(const Callback &callback, const std::function<void()> &call) {
  if (auto interruption = runBehindBarrier(call, callback.unwinder))
    deferInterruption(std::move(interruption));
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
  callback.waitingSignals |= uint64_t{1} << (number - 1);
  callbacksNeedAttention = true;
  hasSignalCome = true;
}

/// Null if no signal waits.
Callback *findWaitingHandler() {
  const auto found = std::ranges::find_if(
      liveCallbacks(), [](const auto &entry) { return entry.second->waitingSignals != 0; });
  return found != liveCallbacks().end() ? found->second : nullptr;
}

/// One at a time, so that a handler which is slower than its timer does not nest without end.
void runHandlersInTurn() {
  static bool isRunning = false;
  if (std::exchange(isRunning, true))
    return;
  const SavedErrno saved;
  for (Callback *handler = nullptr;
       !callbackHasFailed && (handler = findWaitingHandler()) != nullptr;) {
    const int bit = std::countr_zero(handler->waitingSignals.load());
    handler->waitingSignals &= ~(uint64_t{1} << bit);
    uint64_t number = bit + 1;
    uint64_t ignored = 0;
    void *places[] = {&number};
    runBehindItsBarrier(*handler, [&] { callProcedureOf(*handler, places, &ignored); });
  }
  isRunning = false;
}

void enterCallback(ffi_cif *description, void *result, void **places, void *data) {
  if (description->rtype != &ffi_type_void)
    *static_cast<uint64_t *>(result) = 0;
  if (!isLispThread)
    refuseCallback("C called it on another thread, where Lisp code cannot run");
  if (callbackHasFailed)
    return;
  auto &callback = *static_cast<Callback *>(data);
  const auto call = [&] { callProcedureOf(callback, places, result); };
  if (runCallbackFromHost != nullptr && runCallbackFromHost(std::ref(call)))
    return;
  const bool mayBeHandler = callback.interface.signature.fitsSignalHandler();
  const Caller caller = mayBeHandler ? callerOf(places[firstStackParameter]) : Caller::Ordinary;
  if (!canStartLisp() || caller == Caller::Signal)
    return deferOrRefuse(callback, places);
  const int interruptedErrno = errno;
  runBehindItsBarrier(callback, std::ref(call));
  if (caller != Caller::Ordinary)
    errno = interruptedErrno;
}

} // namespace

namespace primitives {

Value makeCallback(Value signature, Value procedure, Value unwinder) {
  isLispThread = true;
  runWaitingHandlers = runHandlersInTurn;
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
  const auto entry = liveCallbacks().extract(toCWord(address));
  if (!entry.empty())
    ffi_closure_free(entry.mapped()->closure);
  return boolean(!entry.empty());
}

} // namespace primitives
} // namespace lispc
