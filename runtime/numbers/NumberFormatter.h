// The parts of formatNumber. They do no arithmetic, so that printing alone links none.
#pragma once

#include "runtime/core/Value.h"

#include <string>

namespace lispc::numbers {

struct Notation {
  int radix;
  /// Takes a finite flonum without its sign.
  std::string (*formatMagnitude)(double magnitude, int radix);
};

std::string formatRational(Value rational, int radix);

/// Without a prefix for exactness.
std::string formatInNotation(Value number, Notation notation);

} // namespace lispc::numbers
