#pragma once

#include <cstdlib>
#include <string>

namespace lispc {

/// Empty if it is not set.
inline std::string environmentVariable(const char *name) {
  const char *text = std::getenv(name);
  return text != nullptr ? text : "";
}

} // namespace lispc
