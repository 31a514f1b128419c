// Lisp procedures as C functions.
#pragma once

#include <functional>

namespace lispc {

/// Set in a library, whose host may call back while no Lisp code is running. It returns false, and
/// does nothing, unless that is the case.
extern bool (*runCallbackFromHost)(const std::function<void()> &action);

} // namespace lispc
