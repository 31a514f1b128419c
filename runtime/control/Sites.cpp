// Walking the stack. The system's unwinder is exact for any frame, but would take a minute over a
// full stack. Beyond the innermost frames, the walk therefore steps by the recorded size of each
// compiled frame, and searches the few others for the next return address that it knows.
#include "runtime/control/Sites.h"

#include "runtime/control/Backtrace.h"
#include "runtime/control/CallTable.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/core/Mutator.h"

#include <unwind.h>
#include <utility>

namespace lispc {

const SiteTable *programSites = nullptr;

namespace {

constexpr size_t mostUnwoundFrames = 10'000;

class StackWalk {
public:
  explicit StackWalk(Backtrace &backtrace) : backtrace(backtrace) {}

  void run() {
    addCompiledSite(mutator->failure.failingCall);
    if (programSites != nullptr)
      _Unwind_Backtrace(visitFrame, this);
    addActivationsBelow(UINTPTR_MAX);
  }

private:
  static _Unwind_Reason_Code visitFrame(_Unwind_Context *frame, void *self) {
    auto &walk = *static_cast<StackWalk *>(self);
    passBarrier(frame);
    const uintptr_t stackPointer = _Unwind_GetCFA(frame);
    walk.addActivationsBelow(stackPointer);
    // A signal, as from an overflow, stops a frame at any instruction.
    int isInterrupted = 0;
    const uintptr_t address = _Unwind_GetIPInfo(frame, &isInterrupted);
    const CallRecord *call = callBefore(address + isInterrupted);
    if (call != nullptr && (isInterrupted == 0 || call->start() == address))
      walk.addCompiledSite(call->site);
    if (++walk.frameCount <= mostUnwoundFrames)
      return _URC_NO_REASON;
    walk.stepFrom(call != nullptr ? targets::own::linkOf(frame, call->frameWords)
                                  : reinterpret_cast<const uintptr_t *>(stackPointer));
    return _URC_END_OF_STACK;
  }

  void stepFrom(const uintptr_t *word) {
    while (word < reinterpret_cast<const uintptr_t *>(mutator->stack.section.top)) {
      const CallRecord *call = callBefore(targets::own::returnAddressIn(word));
      if (call == nullptr) {
        ++word;
        continue;
      }
      addActivationsBelow(reinterpret_cast<uintptr_t>(word));
      addCompiledSite(call->site);
      word = targets::own::linkAfter(word, call->frameWords);
    }
  }

  // Activations live on the stack, so their addresses order them among the compiled frames.
  void addActivationsBelow(uintptr_t address) {
    while (activation != nullptr && reinterpret_cast<uintptr_t>(activation) < address) {
      const Site *own = activation->instruction != nullptr ? *activation->instruction : nullptr;
      for (const Site *site : {activation->tailSite, own})
        if (site != nullptr)
          backtrace.add(site);
      activation = activation->caller;
    }
  }

  void addCompiledSite(uint32_t index) {
    if (index == 0)
      return;
    for (const Site *site = &programSites->site(index); site != nullptr; site = site->inlinedAt)
      backtrace.add(site);
  }

  Backtrace &backtrace;
  const Activation *activation = mutator->dynamicState.activation;
  size_t frameCount = 0;
};

} // namespace

void noteFailingCall(uint32_t site) { mutator->failure.failingCall = site; }

uint32_t takeFailingCall() { return std::exchange(mutator->failure.failingCall, 0); }

void walkStack(Backtrace &backtrace) {
  restoreAllFrames();
  StackWalk(backtrace).run();
}

} // namespace lispc
