// Programs that come from somewhere other than a whole file.
#pragma once

#include "driver/Options.h"

namespace lispc::repl {

/// The main file of a program: the text of `lispc eval`, standard input up to a blank line, or
/// else the file at `path`.
const SourceFile &loadMainFile(const Options &options, const std::string &path);

} // namespace lispc::repl
