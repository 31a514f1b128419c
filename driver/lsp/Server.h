// `lispc lsp`: the Language Server Protocol, on standard input and output.
#pragma once

#include "driver/options/Options.h"

namespace lispc::lsp {

/// Returns the exit status.
int serve(const Options &options);

} // namespace lispc::lsp
