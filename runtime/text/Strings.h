// Strings as views of code points.
#pragma once

#include "runtime/core/Value.h"

namespace lispc {

/// The view does not keep the string alive.
inline std::u32string_view charactersOf(Value string) {
  return {string.as<String>().data(), string.as<String>().size()};
}

inline std::u32string_view charactersOf(Value string, Value start, Value end) {
  return {string.as<String>().data() + toIndex(start), toIndex(end) - toIndex(start)};
}

Value toString(std::u32string_view characters);

} // namespace lispc
