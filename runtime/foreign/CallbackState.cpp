#include "runtime/foreign/CallbackState.h"

#include "runtime/control/Error.h"
#include "runtime/core/Mutator.h"
#include "runtime/primitives/Functions.h"

#include <utility>

namespace lispc {
namespace {

thread_local Interruption *deferred = nullptr;
constinit thread_local std::atomic<const char *> refusal = nullptr;

void noteFailure() {
  callbackHasFailed = true;
  attention |= ForCallbacks;
}

} // namespace

void (*runWaitingHandlers)() = nullptr;

bool canStartLisp() {
  const auto *frame = static_cast<const char *>(__builtin_frame_address(0));
  return mutator->isRunningC && frame >= mutator->stack.memory.data() &&
         frame < std::to_address(mutator->stack.memory.end());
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
  if ((attention.load(std::memory_order_relaxed) & ForCallbacks) == 0)
    return unspecified;
  if (!callbackHasFailed) {
    attention &= static_cast<uint8_t>(~ForCallbacks);
    runWaitingHandlers();
  }
  if (!callbackHasFailed.exchange(false))
    return unspecified;
  if (deferred == nullptr)
    raiseError("callback", refusal.load());
  resumeInterruption(std::unique_ptr<Interruption>(std::exchange(deferred, nullptr)));
}

} // namespace lispc
