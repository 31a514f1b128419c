#include "runtime/control/CallTable.h"

#include <algorithm>

namespace lispc {
namespace {

const std::vector<const CallRecord *> &sortedCalls() {
  static const std::vector<const CallRecord *> sorted = [] {
    std::vector<const CallRecord *> calls;
    for (const CallRecord &call : std::span(programSites->calls, programSites->callsEnd))
      calls.push_back(&call);
    if (!std::ranges::is_sorted(calls, {}, &CallRecord::returnAddress))
      std::ranges::sort(calls, {}, &CallRecord::returnAddress);
    return calls;
  }();
  return sorted;
}

} // namespace

const CallRecord *callBefore(uintptr_t address) {
  if (programSites == nullptr)
    return nullptr;
  const auto found =
      std::ranges::lower_bound(sortedCalls(), address, {}, &CallRecord::returnAddress);
  return found != sortedCalls().end() && (*found)->start() < address ? *found : nullptr;
}

size_t lookUpFrameBytes(const char *returnAddress) {
  const CallRecord *call = callBefore(reinterpret_cast<uintptr_t>(returnAddress));
  return call != nullptr ? call->frameWords * wordBytes : 0;
}

} // namespace lispc
