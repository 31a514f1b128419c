// Making the large stack on which Lisp code runs.
#pragma once

#include <span>

namespace lispc {

/// From the lowest address up.
struct LispStack {
  /// For the handler of an overflow.
  std::span<char> signalStack;
  std::span<char> guard;
  char *top = nullptr;
};

/// Maps a stack for deep recursion, or a smaller one where address space is limited, and sets the
/// mutator's bounds.
LispStack mapLispStack();

/// Blocks or unblocks SIGSEGV on this thread, and returns whether it was blocked before. While it
/// is blocked, an overflow of the stack ends the process with no report.
bool setFaultsBlocked(bool isBlocked);

} // namespace lispc
