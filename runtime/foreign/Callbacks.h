// Lisp procedures as C functions.
#pragma once

#include <functional>

namespace lispc {

/// Set in a library. It runs a callback for a thread of the host that is in no Lisp code.
extern void (*runCallbackFromHost)(const std::function<void()> &action);

} // namespace lispc
