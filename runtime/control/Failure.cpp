#include "runtime/control/Failure.h"

#include "runtime/control/Backtrace.h"
#include "runtime/core/Threading.h"

#include <cstdlib>

namespace lispc {

void (*onExit)(int) = nullptr;

void fail(std::string_view message, FailureKind kind) {
  releaseLocksForError();
  if (mutator->failure.handler != nullptr)
    mutator->failure.handler(message, kind);
  std::abort();
}

Failure Failure::here(std::string_view message, FailureKind kind) {
  Backtrace calls;
  walkStack(calls);
  return {kind, std::string(message), calls.innermostPlace(),
          kind != FailureKind::Deadlock ? calls.format() : ""};
}

std::string Failure::report() const {
  if (kind == FailureKind::Reported)
    return message + "\n";
  return (place.empty() ? "" : place + ": ") + "error: " + message + "\n" + backtrace;
}

} // namespace lispc
