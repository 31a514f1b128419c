// What a user sees of an error that nothing caught.
#pragma once

#include "runtime/control/Sites.h"

#include <string>

namespace lispc {

/// The message for a raised object, without a location.
std::string describeRaisedObject(Value object);

/// "FILE:LINE:COLUMN: error: MESSAGE" for the innermost call in progress, then a backtrace.
std::string formatFailure(std::string_view message);

/// Writes such a report of the present stack to standard error, and exits with failureStatus.
[[noreturn]] void reportFailureAndExit(std::string_view message);

extern int failureStatus;

/// Takes the message of an error that no handler will see, and does not return. Hosts that must
/// survive it (the compiler, the REPL) replace it with a function that throws.
extern void (*onFailure)(std::string_view message);

[[noreturn]] void fail(std::string_view message);

inline constexpr std::string_view stackOverflowMessage =
    "stack overflow: the recursion is too deep";

} // namespace lispc
