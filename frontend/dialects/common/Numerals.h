// Plain decimal notation, such as -12, 0.5 and 1e-7.
#pragma once

#include "runtime/core/Value.h"

namespace lispc {

/// The double that a token spells, or else its symbol.
Value parseDoubleOrSymbol(std::string_view token);

} // namespace lispc
