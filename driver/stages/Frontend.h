// The stages up to the core forms, with their messages.
#pragma once

#include "driver/options/Options.h"

namespace lispc {

/// Prints what the session has collected. Returns false if any of it is an error.
bool printDiagnostics(Session &session);

/// The frontend's options for one main file, beside which libraries are looked for first.
FrontendOptions frontendOptionsFor(const Options &options, const std::string &input);

/// Reads and expands a file in `session`, and prints the diagnostics.
std::optional<core::Program> loadProgram(Session &session, const Options &options,
                                         const std::string &input);

} // namespace lispc
