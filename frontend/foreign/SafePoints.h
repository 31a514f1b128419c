// The places where a signal handler may run: see runtime/foreign/CallbackState.h.
#pragma once

#include "frontend/core/Core.h"

namespace lispc {

/// Starts each procedure of the user's own code with a safe point. A loop is one too.
void addSafePoints(const core::Expressions &statements);

} // namespace lispc
