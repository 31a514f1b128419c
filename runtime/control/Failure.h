// Errors that no handler will see, and what becomes of the process then.
#pragma once

#include <cstdint>
#include <string>

namespace lispc {

enum class FailureKind : uint8_t {
  Error,
  StackOverflow,
  /// Evaluated code has made all the calls that it was allowed.
  OutOfSteps,
  /// Evaluated code has tried what its sandbox forbids.
  Refused,
  /// All threads wait. The message has the calls of each.
  Deadlock,
  /// An error in a parallel task. The message is its whole report.
  Reported,
};

inline constexpr std::string_view stackOverflowMessage =
    "stack overflow: the recursion is too deep";

/// Hands the failure to the mutator's handler.
[[noreturn]] void fail(std::string_view message, FailureKind kind = FailureKind::Error);

[[noreturn]] inline void failByStackOverflow() {
  fail(stackOverflowMessage, FailureKind::StackOverflow);
}

/// Set in a library, which must not end its host. It takes the place of the program's exit.
extern void (*onExit)(int status);

/// False in a library, which must leave the settings and the life of the process to its host.
inline bool ownsProcess() { return onExit == nullptr; }

struct Failure {
  /// A failure of the calls that are in progress now.
  static Failure here(std::string_view message, FailureKind kind = FailureKind::Error);

  /// "PLACE: error: MESSAGE" on a line, then the backtrace.
  std::string report() const;

  FailureKind kind;
  std::string message;
  /// "FILE:LINE:COLUMN" of the innermost call. Empty if none is known.
  std::string place;
  /// A line for each call. Empty if there is only the top level.
  std::string backtrace;
};

} // namespace lispc
