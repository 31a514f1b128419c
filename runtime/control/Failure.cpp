#include "runtime/control/Failure.h"

#include "runtime/control/Backtrace.h"
#include "runtime/core/Mutator.h"

#include <cstdlib>

namespace lispc {

void (*onExit)(int) = nullptr;

void fail(std::string_view message, FailureKind kind) {
  if (mutator.failure.handler != nullptr)
    mutator.failure.handler(message, kind);
  std::abort();
}

Failure Failure::here(std::string_view message, FailureKind kind) {
  Backtrace calls;
  walkStack(calls);
  return {kind, std::string(message), calls.innermostPlace(), calls.format()};
}

std::string Failure::report() const {
  return (place.empty() ? "" : place + ": ") + "error: " + message + "\n" + backtrace;
}

} // namespace lispc
