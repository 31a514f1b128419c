// What the compiler makes of a form at the REPL.
#pragma once

#include "driver/repl/Workspace.h"

namespace lispc::repl {

/// Compiles the forms of `text`, with the definitions that they need, as a program of their own,
/// and prints that stage of it. Nothing in the workspace changes. Returns a status.
int show(Output stage, std::string_view text, Workspace &workspace);

} // namespace lispc::repl
