// Warnings for calls that fail whenever they run.
#pragma once

#include "frontend/core/Core.h"

namespace lispc {

/// Reports wrong argument counts, wrong types, constant indices out of range and divisions by zero.
/// If the program `handlesErrors`, the code that it may run under a handler is left alone.
void warnOfCertainFailures(const core::Expressions &statements, bool handlesErrors);

} // namespace lispc
