// The bounds of the stack on which Lisp code runs. Whoever starts Lisp code sets them.
#pragma once

#include <span>

namespace lispc {

/// Lisp code can run only on this stack, which the collector scans.
inline std::span<const char> lispStackMemory;

/// Code that would rather raise an error than reach the guard stays above this address.
inline const char *stackLimit = nullptr;

/// Where the frames that a continuation saves end.
inline char *continuationStackTop = nullptr;

void callOnStack(const void *argument, void (*function)(const void *),
                 char *top) asm("lispc_call_on_stack");

} // namespace lispc
