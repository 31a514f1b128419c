// The state of the running Lisp code, besides its stack.
#pragma once

#include "runtime/control/Sites.h"

#include <atomic>

namespace lispc {

struct Continuation;

/// A continuation restores all of it.
struct DynamicState {
  /// Exception handlers, innermost first.
  Value handlers = emptyList;
  /// The library's record of the `dynamic-wind` calls in progress.
  Value winds = emptyList;
  Activation *activation = nullptr;
  /// The innermost capture whose receiver has not returned.
  Continuation *innermostMark = nullptr;
  /// Numbers the runs of code at compile time, which no continuation may enter or leave.
  size_t macroRun = 0;
  /// The same for the calls from C to Lisp.
  size_t callFromC = 0;
};

extern DynamicState dynamicState asm("lispc_dynamic_state");

/// Set for the length of each call of C from Lisp, except inside its callbacks.
extern std::atomic<bool> isRunningC asm("lispc_is_running_c");

} // namespace lispc
