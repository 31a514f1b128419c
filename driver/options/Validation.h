// Which options go together.
#pragma once

#include "driver/options/Options.h"

namespace lispc {

/// Throws a UsageError for a missing input, or for a flag that the command could not honour.
void validate(const Options &options);

} // namespace lispc
