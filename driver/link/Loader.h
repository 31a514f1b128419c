// The C libraries that evaluated code calls.
#pragma once

#include "driver/options/LinkOptions.h"

namespace lispc {

/// Loads the linker's inputs into this process, ahead of lispc's own libraries. May throw a
/// DriverError.
void loadLinkerInputs(LinkOptions options);

} // namespace lispc
