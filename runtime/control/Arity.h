// How many arguments one clause of a procedure takes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace lispc {

struct Arity {
  /// With `hasRest`, the last parameter takes the remaining arguments as a list.
  static constexpr Arity ofParameters(size_t count, bool hasRest) {
    return {count - (hasRest ? 1 : 0), hasRest};
  }

  constexpr size_t parameterCount() const { return required + (hasRest ? 1 : 0); }
  constexpr bool accepts(size_t count) const {
    return hasRest ? count >= required : count == required;
  }

  /// Bit n is set if n arguments are accepted. The sign bit stands for all higher counts.
  constexpr int64_t mask() const {
    // The mask must fit a fixnum.
    constexpr size_t highestBit = 60;
    const int64_t bit = int64_t{1} << std::min(required, highestBit);
    return hasRest || required >= highestBit ? -bit : bit;
  }

  size_t required;
  bool hasRest;
};

} // namespace lispc
