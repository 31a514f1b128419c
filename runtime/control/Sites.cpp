#include "runtime/control/Sites.h"

#include "runtime/control/DynamicState.h"

#include <algorithm>
#include <unwind.h>
#include <utility>

namespace lispc {

const SiteTable *programSites = nullptr;

namespace {

constexpr size_t maximumFrames = 100'000;
constexpr uintptr_t longestCallInstruction = 15;

uint32_t failingCall = 0;

class StackWalk {
public:
  StackWalk() {
    if (programSites == nullptr)
      return;
    for (const CallRecord &call : std::span(programSites->calls, programSites->callsEnd))
      calls.emplace_back(reinterpret_cast<uintptr_t>(&call) + call.relativeAddress, +call.site);
    std::ranges::sort(calls);
    addCompiledSite(failingCall);
  }

  std::vector<const Site *> run() {
    _Unwind_Backtrace(visitFrame, this);
    addActivationsBelow(UINTPTR_MAX);
    return std::move(sites);
  }

private:
  static _Unwind_Reason_Code visitFrame(_Unwind_Context *frame, void *self) {
    auto &walk = *static_cast<StackWalk *>(self);
    walk.addActivationsBelow(_Unwind_GetCFA(frame));
    walk.addCallReturningTo(_Unwind_GetIP(frame));
    return ++walk.frameCount < maximumFrames ? _URC_NO_REASON : _URC_END_OF_STACK;
  }

  // Activations live on the stack, so their addresses order them among the compiled frames.
  void addActivationsBelow(uintptr_t address) {
    while (activation != nullptr && reinterpret_cast<uintptr_t>(activation) < address &&
           sites.size() < maximumFrames) {
      for (const Site *site : {activation->tailSite, activation->site})
        if (site != nullptr)
          sites.push_back(site);
      activation = activation->caller;
    }
  }

  void addCallReturningTo(uintptr_t address) {
    const auto after = std::ranges::lower_bound(calls, std::pair(address, 0U));
    if (after != calls.begin() && address - after[-1].first <= longestCallInstruction)
      addCompiledSite(after[-1].second);
  }

  void addCompiledSite(uint32_t index) {
    if (index == 0)
      return;
    for (const Site *site = &programSites->sites[index]; site != nullptr; site = site->inlinedAt)
      sites.push_back(site);
  }

  std::vector<std::pair<uintptr_t, uint32_t>> calls;
  std::vector<const Site *> sites;
  const Activation *activation = dynamicState.activation;
  size_t frameCount = 0;
};

} // namespace

void noteFailingCall(uint32_t site) { failingCall = site; }

uint32_t takeFailingCall() { return std::exchange(failingCall, 0); }

std::vector<const Site *> currentSites() { return StackWalk().run(); }

} // namespace lispc
