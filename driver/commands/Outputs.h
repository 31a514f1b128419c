// The files that a compilation leaves behind.
#pragma once

#include "driver/io/Inputs.h"
#include "driver/options/Options.h"

namespace lispc {

/// Writes the output, and the depfile if one is wanted: both whole, or neither.
void writeOutputs(std::string_view bytes, const Options &options, const Inputs &inputs);

} // namespace lispc
