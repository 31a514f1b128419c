// The file that is compiled in before a program.
//
// --prelude names it for a program in any language. A dialect with a `preludeName` also looks for
// one beside each of its files, imported ones too, and there --prelude takes that one's place.
#pragma once

#include "frontend/library/Dialect.h"

namespace lispc {

/// Whether --prelude names a file, and the program's main file is being expanded.
bool isPreludeRequested();

/// The forms that go before those of the file at `path`, which is empty for the REPL. Raises a
/// CompileError if the prelude cannot be read, or is in another language.
Forms readPrelude(const Dialect &dialect, std::string_view path);

} // namespace lispc
