// `lispc repl`: reads entries and commands until the input ends.
#pragma once

#include "driver/options/Options.h"

namespace lispc::repl {

/// At a terminal it returns 0. Otherwise it returns the status for the last entry that failed.
int run(const Options &options);

} // namespace lispc::repl
