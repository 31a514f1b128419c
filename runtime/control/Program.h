// The life of a program: its stack, its arguments and its end.
#pragma once

#include "runtime/control/Sites.h"

#include <functional>

namespace lispc {

/// The exit status after an uncaught error: EX_SOFTWARE.
inline constexpr int uncaughtErrorStatus = 70;

/// What the emitter tells the runtime about a compiled program.
struct ProgramImage {
  Value (*body)();
  const Value *symbols;
  size_t symbolCount;
  const SiteTable *sites;
};

/// The `main` of a compiled program.
int runProgram(int count, char **arguments, const ProgramImage &image) asm("lispc_run_program");

/// Sets up the heap, and runs `body` on a stack for deep recursion whose overflow is reported.
void runOnLispStack(const std::function<void()> &body);

/// Code that would rather raise an error than reach the guard stays above this address.
extern const char *stackLimit;

/// What `command-line` returns: the program's name, then its arguments.
extern std::span<char *const> programArguments;

/// Flushes all ports and ends the process. A failed flush is reported, and makes the status 70.
[[noreturn]] void exitProgram(int status);

} // namespace lispc
