// Where the text of a program comes from.
#pragma once

#include "driver/options/Options.h"

namespace lispc {

/// The main file of a program: the text of `lispc eval`, standard input up to a blank line, or
/// else the file at `path`.
const SourceFile &loadMainFile(const Options &options, const std::string &path);

} // namespace lispc
