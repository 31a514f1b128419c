// Making the large stacks on which Lisp code runs.
#pragma once

#include "runtime/core/Mutator.h"

#include <optional>

namespace lispc {

inline constexpr size_t guardBytes = size_t{1} << 20;

/// From the lowest address up.
struct LispStack {
  /// For the handler of an overflow.
  std::span<char> signalStack;
  std::span<char> guard;
  char *top = nullptr;
};

/// Each maps a stack for deep recursion, or a smaller one where address space is limited. The first
/// fails if there is no room at all.
LispStack mapFirstStack();
std::optional<LispStack> mapThreadStack();
void unmap(const LispStack &stack);

StackBounds boundsOf(const LispStack &stack);

/// Whether a fault at this address is an overflow of this thread's Lisp stack.
bool isInOwnGuard(const void *address);

/// Lets this thread handle signals on the stack's own area for them, unless it has one already.
void lendSignalStack(const LispStack &stack);
void takeBackSignalStack(const LispStack &stack);

/// Blocks or unblocks SIGSEGV on this thread, and returns whether it was blocked before. While it
/// is blocked, an overflow of the stack ends the process with no report.
bool setFaultsBlocked(bool isBlocked);

} // namespace lispc
