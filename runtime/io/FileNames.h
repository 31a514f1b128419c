// File names, and errors that the operating system reports about files.
#pragma once

#include "runtime/core/Value.h"

namespace lispc {

/// False for a string with a null character.
bool isPossibleFileName(Value path);

/// The string `path` as a C string on the collected heap. Raises an error if it cannot be one.
const char *toFileName(std::string_view who, Value path);

/// `cause` is a value of errno. The error satisfies `file-error?`.
[[noreturn, gnu::cold]] void raiseFileError(std::string_view who, int cause, Value path);

} // namespace lispc
