// The code that a signal has interrupted. A context is the third argument of a handler.
#pragma once

#include <unwind.h>

namespace lispc::targets {

const char *interruptedInstruction(const void *context);

// The functions that these three take must not return.

/// Once the handler returns, that instruction seems to call the function.
void callFromInterruptedCode(void *context, void (*function)());
/// Once the handler returns, the function runs on this stack, with no callers.
void callInPlaceOfInterruptedCode(void *context, void (*function)(), char *stackTop);
/// The next return to this frame calls the function instead. False if that cannot be arranged.
bool callInPlaceOfReturn(_Unwind_Context *frame, void (*function)());

} // namespace lispc::targets
