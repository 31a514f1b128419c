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

/// Tells the runtime of the program's sites and symbols.
void loadImage(const ProgramImage &image);

/// From the lowest address up.
struct LispStack {
  /// For the handler of an overflow.
  std::span<char> signalStack;
  std::span<char> guard;
  char *top = nullptr;
};

/// Maps a stack for deep recursion, or a smaller one where address space is limited, and sets
/// stackLimit.
LispStack mapLispStack();

/// Whether this thread blocks SIGSEGV, and returns whether it did. If it does, an overflow of the
/// stack ends the process unreported.
bool setFaultsBlocked(bool isBlocked);

void callOnStack(const void *argument, void (*function)(const void *),
                 char *top) asm("lispc_call_on_stack");

/// Sets up the heap, and runs `body` on a stack for deep recursion whose overflow is reported.
void runOnLispStack(const std::function<void()> &body);

/// Code that would rather raise an error than reach the guard stays above this address.
extern const char *stackLimit;

/// Lisp code can run only on this stack, which the collector scans.
extern std::span<const char> lispStackMemory;

/// What `command-line` returns: the program's name, then its arguments.
extern std::span<char *const> programArguments;

/// Flushes all ports and ends the process. A failed flush is reported, and makes the status 70.
[[noreturn]] void exitProgram(int status);

/// C's `exit`, which may call callbacks that were given to `atexit`.
[[noreturn]] void exitThroughC(int status);

/// Set in a library, which must not end its host. It takes the place of exitProgram.
extern void (*onExit)(int status);

} // namespace lispc
