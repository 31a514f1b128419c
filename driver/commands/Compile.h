// The commands that make native code.
#pragma once

#include "driver/options/Options.h"

namespace lispc {

int compile(const Options &options);

/// Compiles, and replaces this process by the program. Returns only if it could not.
int compileAndRun(const Options &options);

} // namespace lispc
