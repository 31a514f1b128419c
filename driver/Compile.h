// The commands that make native code.
#pragma once

#include "driver/Options.h"

namespace lispc {

/// The bytes of the output that the options ask for.
std::string generate(const core::Program &source, const Options &options);

int compile(const Options &options);

/// Compiles, and replaces this process by the program. Returns only if it could not.
int compileAndRun(const Options &options);

} // namespace lispc
