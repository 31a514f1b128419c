#include "runtime/numbers/Tower.h"

#include "runtime/control/Error.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/numbers/Limbs.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lispc::numbers {

namespace {

using integers::limbBits;

constexpr int doubleBits = std::numeric_limits<double>::digits;
static_assert(std::numeric_limits<long double>::digits >= limbBits);

// `isTruncated` says that the integer stands for a value with a fraction.
ScaledFloat scaleInteger(Value integer, bool isTruncated) {
  const integers::IntegerView view(integer);
  if (view.size() == 0)
    return {0, 0};
  const int64_t dropped = std::max<int64_t>(integers::magnitudeBits(integer) - limbBits, 0);
  const mp_size_t lowLimb = dropped / limbBits;
  const unsigned __int128 high = mpz_getlimbn(view, lowLimb + 1);
  auto top =
      static_cast<uint64_t>((high << limbBits | view.limbs()[lowLimb]) >> dropped % limbBits);
  if (isTruncated || mpz_scan1(view, 0) < static_cast<mp_bitcnt_t>(dropped))
    top |= 1;
  const auto significand = static_cast<long double>(top);
  return {view.isNegative() ? -significand : significand, dropped};
}

Value exactReal(std::string_view who, Value real) {
  if (!isFlonum(real))
    return real;
  if (!std::isfinite(flonumValue(real)))
    raiseWrongType(who, "a finite number", real);
  return exactFromDouble(flonumValue(real));
}

} // namespace

Value makeReducedRatio(Value numerator, Value denominator) {
  if (integers::isNegative(denominator))
    return makeReducedRatio(integers::negate(numerator), integers::negate(denominator));
  if (denominator == fixnum(1))
    return numerator;
  return makeYoung<Ratio>(numerator, denominator);
}

Value makeRatio(Value numerator, Value denominator) {
  const Value common = integers::gcd(numerator, denominator);
  return makeReducedRatio(integers::divideExactly(numerator, common),
                          integers::divideExactly(denominator, common));
}

Value makeRectangular(Value real, Value imaginary) {
  if (imaginary == fixnum(0))
    return real;
  if (isFlonum(real) != isFlonum(imaginary))
    return makeRectangular(flonum(toDouble(real)), flonum(toDouble(imaginary)));
  return makeYoung<Complex>(real, imaginary);
}

Value makePolar(Value magnitude, Value angle) {
  if (angle == fixnum(0) || magnitude == fixnum(0))
    return magnitude;
  const double length = toDouble(magnitude);
  const double radians = toDouble(angle);
  return makeRectangular(flonum(length * std::cos(radians)), flonum(length * std::sin(radians)));
}

double ScaledFloat::toDouble() const {
  // Far outside the range of a double, and inside that of a long double.
  constexpr int64_t limit = 4000;
  const auto clamped = static_cast<int>(std::clamp(exponent, -limit, limit));
  return static_cast<double>(std::ldexp(significand, clamped));
}

ScaledFloat toScaledFloat(Value rational) {
  if (!rational.is<Ratio>())
    return scaleInteger(rational, false);
  Value top = numeratorOf(rational);
  Value bottom = denominatorOf(rational);
  // Scaled so that the quotient fills a significand.
  const int64_t scale = limbBits + integers::magnitudeBits(bottom) - integers::magnitudeBits(top);
  if (scale > 0)
    top = integers::shift(top, scale);
  else
    bottom = integers::shift(bottom, -scale);
  ScaledFloat result = scaleInteger(integers::truncateQuotient(top, bottom),
                                    integers::truncateRemainder(top, bottom) != fixnum(0));
  result.exponent -= scale;
  return result;
}

Value exactFromDouble(double number) {
  if (std::fabs(number) < 0x1p63) {
    const auto whole = static_cast<int64_t>(number);
    if (static_cast<double>(whole) == number)
      return integers::fromInt64(whole);
  }
  int exponent = 0;
  auto significand = static_cast<int64_t>(std::ldexp(std::frexp(number, &exponent), doubleBits));
  const int zeros = std::countr_zero(static_cast<uint64_t>(significand));
  significand >>= zeros;
  exponent += zeros - doubleBits;
  if (exponent >= 0)
    return integers::shift(fixnum(significand), exponent);
  return makeReducedRatio(fixnum(significand), integers::shift(fixnum(1), -exponent));
}

Value integerValue(std::string_view who, Value value) {
  if (integers::isExactInteger(value))
    return value;
  if (isFlonum(value)) {
    const double number = flonumValue(value);
    if (std::isfinite(number) && std::trunc(number) == number)
      return exactFromDouble(number);
  }
  raiseWrongType(who, "an integer", value);
}

void raiseDivisionByZero(std::string_view who) { raiseError(who, "division by zero"); }

} // namespace lispc::numbers

namespace lispc::primitives {

using namespace numbers;

Value toFlonum(Value real) { return isFlonum(real) ? real : flonum(toDouble(real)); }

Value truncateToInteger(Value number) {
  return exactReal("exact", flonum(std::trunc(flonumValue(number))));
}

Value toExactNumber(Value who, Value number) {
  const Value real = exactReal(symbolName(who), realPart(number));
  return makeRectangular(real, exactReal(symbolName(who), imaginaryPart(number)));
}

Value toInexactNumber(Value number) {
  return makeRectangular(toFlonum(realPart(number)), imaginaryPart(number));
}

Value toExactInteger(Value who, Value value) { return integerValue(symbolName(who), value); }
Value rationalNumerator(Value rational) { return numeratorOf(rational); }
Value rationalDenominator(Value rational) { return denominatorOf(rational); }
Value numberRealPart(Value number) { return realPart(number); }
Value numberImaginaryPart(Value number) { return imaginaryPart(number); }
Value rectangularNumber(Value real, Value imaginary) { return makeRectangular(real, imaginary); }
Value polarNumber(Value magnitude, Value angle) { return makePolar(magnitude, angle); }

} // namespace lispc::primitives
