// Numbers to and from the notation of R7RS.
#pragma once

#include "runtime/core/Value.h"

#include <string>

namespace lispc {

/// The number that all of `text` spells, prefixes such as #x and #e included, or #f.
Value parseNumber(std::string_view text, int radix = 10);

std::string formatNumber(Value number, int radix = 10);

} // namespace lispc
