#include "runtime/foreign/CallbackState.h"

#include "runtime/control/Error.h"
#include "runtime/core/Mutator.h"
#include "runtime/primitives/Functions.h"

#include <utility>

namespace lispc {
namespace {

Interruption *deferred = nullptr;
std::atomic<const char *> refusal = nullptr;

void noteFailure() {
  callbackHasFailed = true;
  callbacksNeedAttention = true;
}

} // namespace

std::atomic<bool> callbacksNeedAttention = false;
std::atomic<bool> callbackHasFailed = false;
void (*runWaitingHandlers)() = nullptr;

bool canStartLisp() {
  const auto *frame = static_cast<const char *>(__builtin_frame_address(0));
  return mutator.isRunningC && frame >= mutator.stack.memory.data() &&
         frame < std::to_address(mutator.stack.memory.end());
}

void deferInterruption(std::unique_ptr<Interruption> interruption) {
  deferred = interruption.release();
  noteFailure();
}

void refuseCallback(const char *reason) {
  refusal = reason;
  noteFailure();
}

Value primitives::checkCallbacks() {
  if (!callbacksNeedAttention.load(std::memory_order_relaxed))
    return unspecified;
  if (!callbackHasFailed) {
    callbacksNeedAttention = false;
    runWaitingHandlers();
  }
  if (!callbackHasFailed.exchange(false))
    return unspecified;
  if (deferred == nullptr)
    raiseError("callback", refusal.load());
  resumeInterruption(std::unique_ptr<Interruption>(std::exchange(deferred, nullptr)));
}

} // namespace lispc
