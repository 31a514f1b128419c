#include "runtime/foreign/CallbackFailure.h"

#include "runtime/core/Error.h"
#include "runtime/primitives/Functions.h"

#include <utility>

namespace lispc {
namespace {

Interruption *deferred = nullptr;

} // namespace

std::atomic<bool> callbackHasFailed = false;

void deferInterruption(std::unique_ptr<Interruption> interruption) {
  deferred = interruption.release();
  callbackHasFailed = true;
}

void noteCallbackOnWrongThread() { callbackHasFailed = true; }

Value primitives::checkCallbacks() {
  if (!callbackHasFailed.exchange(false))
    return unspecified;
  if (deferred == nullptr)
    raiseError("callback", "C called it on another thread, where Lisp code cannot run");
  resumeInterruption(std::unique_ptr<Interruption>(std::exchange(deferred, nullptr)));
}

} // namespace lispc
