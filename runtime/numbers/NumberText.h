// Numbers to and from the notation of R7RS.
#pragma once

#include "runtime/core/Value.h"

#include <string>

namespace lispc {

/// The largest exponent, of either sign, in an exact literal such as #e1e100.
inline constexpr int64_t maximumExactExponent = 1'000'000;

/// The number that all of `text` spells, prefixes such as #x and #e included, or #f. Text with no
/// value (1/0, #e+inf.0) or with an exponent beyond maximumExactExponent gives #f too.
Value parseNumber(std::string_view text, int radix = 10);

/// Decimal text that reads back as the same number.
std::string formatNumber(Value number);

/// The same in a radix from 2 to 36. Outside radix 10, an inexact number is written as #i and its
/// exact value.
std::string formatNumber(Value number, int radix);

/// A magnitude as 0.DIGITS times ten to the power `point`.
struct DecimalDigits {
  std::string digits;
  int point;
};

/// The fewest digits that read back as the magnitude of `number`, which is finite.
DecimalDigits shortestDigits(double number);

} // namespace lispc
