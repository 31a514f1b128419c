// The life of a program: its stack, its arguments and its end.
#pragma once

#include "runtime/control/Call.h"
#include "runtime/control/Failure.h"
#include "runtime/control/Sites.h"
#include "runtime/system/LispStack.h"

#include <functional>

namespace lispc {

/// The exit status after an uncaught error: EX_SOFTWARE.
inline constexpr int uncaughtErrorStatus = 70;

/// The variables of a compiled program that can hold young objects. Their addresses follow it.
struct GlobalTable {
  size_t count;
};

/// What the emitter tells the runtime about a compiled program.
struct ProgramImage {
  Value (*body)();
  const Value *symbols;
  size_t symbolCount;
  const SiteTable *sites;
  const GlobalTable *globals;
  ArgumentNeeds argumentNeeds;
};

/// The `main` of a compiled program.
int runProgram(int count, char **arguments, const ProgramImage &image) asm("lispc_run_program");

/// Tells the runtime of the program's sites, symbols and variables.
void loadImage(const ProgramImage &image);

/// Sets up the heap, and runs `body` on a stack for deep recursion. Until another handler is
/// set, a failure is reported and ends the process, as an overflow of that stack always does.
void runOnLispStack(const std::function<void()> &body);

/// The stack of runOnLispStack.
extern LispStack firstStack;

/// What `command-line` returns: the program's name, then its arguments.
extern std::span<char *const> programArguments;

/// A procedure to call after the program's last form, or #f.
extern Slot finalThunk;

/// Follows the program's last form.
[[noreturn]] void finishProgram();

/// Flushes all ports and ends the process. A failed flush is reported, and makes the status 70.
[[noreturn]] void exitProgram(int status);

/// Writes the report of a failure to standard error, and exits with failureStatus.
[[noreturn]] void reportFailureAndExit(std::string_view message,
                                       FailureKind kind = FailureKind::Error);

extern int failureStatus;

} // namespace lispc
