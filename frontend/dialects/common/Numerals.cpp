#include "frontend/dialects/common/Numerals.h"

#include "runtime/core/Objects.h"

#include <cstdlib>

namespace lispc {

Value parseDoubleOrSymbol(std::string_view token) {
  // Keeps strtod from its other notations: inf, nan and hexadecimal.
  if (token.find_first_not_of("0123456789+-.eE") != std::string_view::npos)
    return intern(token);
  const std::string text(token);
  char *end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  return *end == '\0' ? flonum(number) : intern(token);
}

} // namespace lispc
