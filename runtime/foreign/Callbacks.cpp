#include "runtime/foreign/Callbacks.h"

#include "runtime/control/Call.h"
#include "runtime/core/Error.h"
#include "runtime/core/Heap.h"
#include "runtime/foreign/CallInterface.h"
#include "runtime/foreign/CallbackFailure.h"
#include "runtime/primitives/Functions.h"

namespace lispc {

bool (*runCallbackFromHost)(const std::function<void()> &) = nullptr;

namespace {

struct Callback {
  Callback(Value signature, Value procedure, Value unwinder)
      : interface(signature), procedure(procedure), unwinder(unwinder) {}

  CallInterface interface;
  Value procedure;
  Value unwinder;
  ffi_closure *closure = nullptr;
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

void enterCallback(ffi_cif *description, void *result, void **places, void *data) {
  if (description->rtype != &ffi_type_void)
    *static_cast<uint64_t *>(result) = 0;
  if (!isLispThread)
    noteCallbackOnWrongThread();
  if (callbackHasFailed)
    return;
  const auto &callback = *static_cast<const Callback *>(data);
  const auto call = [&] { callProcedureOf(callback, places, result); };
  if (runCallbackFromHost != nullptr && runCallbackFromHost(std::ref(call)))
    return;
  if (auto interruption = runBehindBarrier(std::ref(call), callback.unwinder))
    deferInterruption(std::move(interruption));
}

} // namespace

namespace primitives {

Value makeCallback(Value signature, Value procedure, Value unwinder) {
  isLispThread = true;
  Callback &callback = *create<Callback>(signature, procedure, unwinder);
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
  const auto entry = liveCallbacks().extract(toCWord(address));
  if (!entry.empty())
    ffi_closure_free(entry.mapped()->closure);
  return boolean(!entry.empty());
}

} // namespace primitives
} // namespace lispc
