// The stages from the core forms to an output: the passes, LLVM and the linker.
#pragma once

#include "driver/io/Progress.h"
#include "driver/options/Options.h"
#include "driver/stages/Timings.h"

namespace lispc {

/// The bytes of the output that the options ask for.
std::string generate(const core::Program &source, const Options &options, Timings &timings,
                     Progress &progress);

} // namespace lispc
