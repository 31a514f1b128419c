#pragma once

#include "driver/options/Options.h"

namespace lispc {

/// `lispc test`. Returns the exit status.
int runTests(const Options &options);

} // namespace lispc
