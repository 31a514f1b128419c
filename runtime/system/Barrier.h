// Running Lisp code on behalf of C.
//
// C code expects each call to return, once. So the Lisp code that it calls starts with no handlers
// and no winds, no continuation may cross in either direction, and whatever would otherwise leave
// the call comes back as an Interruption.
#pragma once

#include "runtime/control/Failure.h"
#include "runtime/core/Value.h"

#include <functional>
#include <memory>
#include <string>

namespace lispc {

struct Interruption {
  enum class Kind : uint8_t {
    /// An object that a handler outside the barrier may want.
    Raise,
    /// An error that no handler will see.
    Failure,
    Exit,
    /// The thread has been told to end.
    End,
  };

  Kind kind;
  /// The collector sees it only until the next Raise.
  Value object = falseValue;
  int exitStatus = 0;
  FailureKind failureKind = FailureKind::Error;
  /// Of a failure: its message alone, and with its location and backtrace.
  std::string message;
  std::string report;
};

/// Null if `action` returns. Otherwise `unwinder`, unless it is #f, has been called to run the
/// winds that were left open. Where a failure or an exit would end the process anyway, it still
/// does so at once.
std::unique_ptr<Interruption> runBehindBarrier(const std::function<void()> &action, Value unwinder);

/// The same for the whole of a thread's work, whose winds are never unwound.
std::unique_ptr<Interruption> runAsThread(const std::function<void()> &action);

/// From now on no failure or exit ends the process. All Lisp code must run behind a barrier.
void protectProcess();

/// Goes on with an interruption, once the C code that stood in its way has returned.
[[noreturn]] void resumeInterruption(std::unique_ptr<Interruption> interruption);

} // namespace lispc
