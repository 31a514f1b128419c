// File names, and errors that the operating system reports.
#pragma once

#include "runtime/control/Error.h"

namespace lispc {

/// False for a string with a null character.
bool isPossibleFileName(Value path);

/// The string `path` as a C string on the collected heap. Raises an error if it cannot be one.
const char *toFileName(std::string_view who, Value path);

/// Raises an error for a string with a null character, at which C would take it to end.
void checkCString(std::string_view who, Value string);

/// As toFileName, for any other string that the system takes.
const char *toCString(std::string_view who, Value string);

/// `cause` is a value of errno. Without a message, the error has the system's words for that.
[[noreturn, gnu::cold]] void raiseSystemError(std::string_view who, int cause, Value irritants,
                                              ErrorCategory category = ErrorCategory::General,
                                              std::string_view message = {});

/// The same, for an error that satisfies `file-error?`.
[[noreturn, gnu::cold]] void raiseFileError(std::string_view who, int cause, Value path);

} // namespace lispc
