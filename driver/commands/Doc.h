#pragma once

#include "driver/options/Options.h"

namespace lispc {

/// `lispc doc`. Returns the exit status.
int showDocumentation(const Options &options);

} // namespace lispc
