// Making numbers of each kind, taking them apart and converting between them.
//
// Each number has one representation: the lowest kind that holds it. The parts of a complex number
// are both exact or both flonums.
#pragma once

#include "runtime/core/Objects.h"
#include "runtime/numbers/Integers.h"

#include <cmath>

namespace lispc::numbers {

inline Value numeratorOf(Value rational) {
  return rational.is<Ratio>() ? Value(rational.as<Ratio>().numerator) : rational;
}

inline Value denominatorOf(Value rational) {
  return rational.is<Ratio>() ? Value(rational.as<Ratio>().denominator) : fixnum(1);
}

inline Value realPart(Value number) {
  return number.is<Complex>() ? Value(number.as<Complex>().real) : number;
}

inline Value imaginaryPart(Value number) {
  return number.is<Complex>() ? Value(number.as<Complex>().imaginary) : fixnum(0);
}

inline bool isExact(Value number) { return !isFlonum(realPart(number)); }

inline bool isBelowZero(Value real) {
  return isFlonum(real) ? flonumValue(real) < 0 : integers::isNegative(numeratorOf(real));
}

/// The integers have no common factor, and the denominator is not zero.
Value makeReducedRatio(Value numerator, Value denominator);
/// The denominator is not zero.
Value makeRatio(Value numerator, Value denominator);
Value makeRectangular(Value real, Value imaginary);
Value makePolar(Value magnitude, Value angle);

/// An exact rational of any size as significand * 2^exponent. The significand has 64 bits, the last
/// of which is set if any were dropped, so that rounding it to a double rounds the rational.
struct ScaledFloat {
  long double significand;
  int64_t exponent;

  double toDouble() const;
};

ScaledFloat toScaledFloat(Value rational);

/// The nearest double, with ties to even.
inline double toDouble(Value real) {
  if (isFixnum(real))
    return static_cast<double>(fixnumValue(real));
  return isFlonum(real) ? flonumValue(real) : toScaledFloat(real).toDouble();
}

/// Whether an exact number is too large or too small for a double to hold its leading bits.
inline bool isBeyondDoubles(Value real) {
  return !isFixnum(real) && isExact(real) && !std::isnormal(toDouble(real));
}

/// The exact value of a finite double.
Value exactFromDouble(double number);

/// The exact value of an integer of either exactness. Anything else is an error of `who`.
Value integerValue(std::string_view who, Value value);

[[noreturn, gnu::cold]] void raiseDivisionByZero(std::string_view who);

} // namespace lispc::numbers
