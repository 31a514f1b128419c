// What has ended a callback, while it waits for the C code around that callback to return.
#pragma once

#include "runtime/foreign/Barrier.h"

#include <atomic>

namespace lispc {

/// While it is set, no Lisp code may start. Compiled code tests it after each call of C.
extern std::atomic<bool> callbackHasFailed asm("lispc_callback_has_failed");

void deferInterruption(std::unique_ptr<Interruption> interruption);

/// Safe on any thread.
void noteCallbackOnWrongThread();

} // namespace lispc
