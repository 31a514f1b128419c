// The formats with which lispc_call and lispc_make take values from C.
#pragma once

#include "runtime/core/Value.h"

#include <cstdarg>

namespace lispc {

/// Inside the library. Raises an error in the name of `who` for a bad format.
std::span<const Value> readFormattedValues(std::string_view who, const char *format,
                                           std::va_list &arguments);

/// Raises an error in the name of `who` for NULL.
const char *checkedText(std::string_view who, const char *text);

/// As checkedText. Bytes that are not UTF-8 are replaced, as in a string.
Value checkedSymbol(std::string_view who, const char *text);

} // namespace lispc
