#pragma once

#include <cstdint>

namespace lispc {

/// What the definition of a procedure tells the optimiser.
enum class Usage : uint8_t {
  Ordinary,
  /// It is to be inlined at every call.
  Inline,
  /// It is never inlined, and a path that calls it counts as unlikely.
  Rare,
};

} // namespace lispc
