// The commands that need only the frontend.
#pragma once

#include "driver/options/Options.h"

namespace lispc {

int check(const Options &options);

/// Returns only if the program has errors.
int interpret(const Options &options);

} // namespace lispc
