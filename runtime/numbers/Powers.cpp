// Powers, roots and logarithms. Results are exact where the operands allow, and an exact operand
// beyond the range of a double still gives the right flonum.
#include "runtime/control/Error.h"
#include "runtime/numbers/InexactComplex.h"
#include "runtime/numbers/Limbs.h"
#include "runtime/numbers/Portable.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <numbers>

namespace lispc::primitives {

using namespace numbers;

namespace {

Value absoluteReal(Value real) { return isBelowZero(real) ? negate(real) : real; }

long double logOfMagnitude(Value rational) {
  const auto [significand, exponent] = toScaledFloat(rational);
  return std::log(std::fabs(significand)) + exponent * std::numbers::ln2_v<long double>;
}

// The square root of a rational that is not negative, or #f if it is irrational.
Value rationalRoot(Value rational) {
  const auto exactRoot = [](Value integer) {
    const Value root = integers::squareRoot(integer);
    return integers::compare(integers::multiply(root, root), integer) == 0 ? root : falseValue;
  };
  const Value top = exactRoot(numeratorOf(rational));
  const Value bottom = isTrue(top) ? exactRoot(denominatorOf(rational)) : falseValue;
  return isTrue(bottom) ? makeReducedRatio(top, bottom) : falseValue;
}

Value nonNegativeRoot(Value real) {
  if (const Value root = isExact(real) ? rationalRoot(real) : falseValue; isTrue(root))
    return root;
  if (!isBeyondDoubles(real))
    return flonum(std::sqrt(toDouble(real)));
  const auto [significand, exponent] = toScaledFloat(real);
  const long double evened = exponent % 2 == 0 ? significand : 2 * significand;
  return flonum(ScaledFloat{std::sqrt(evened), exponent >> 1}.toDouble());
}

// The square root of an exact complex number, or #f if it is not exact.
Value exactComplexRoot(Value number) {
  const Value real = realPart(number);
  const Value imaginary = imaginaryPart(number);
  const Value length = rationalRoot(add(multiply(real, real), multiply(imaginary, imaginary)));
  const Value root = isTrue(length) ? rationalRoot(divide(add(length, real), fixnum(2))) : length;
  return isTrue(root) ? makeRectangular(root, divide(imaginary, add(root, root))) : falseValue;
}

// Each part of base^n has about n times this many bits, at most.
double bitsPerFactor(Value base) {
  int64_t bits = 0;
  for (const Value part : {realPart(base), imaginaryPart(base)})
    bits += integers::magnitudeBits(numeratorOf(part)) +
            integers::magnitudeBits(denominatorOf(part)) - 1;
  return static_cast<double>(bits);
}

Value powerBySquaring(Value base, uint64_t exponent) {
  if (exponent <= 1)
    return exponent == 0 ? fixnum(1) : base;
  const Value half = powerBySquaring(base, exponent / 2);
  const Value square = multiply(half, half);
  return exponent % 2 == 0 ? square : multiply(square, base);
}

Value exactPower(std::string_view who, Value base, Value exponent) {
  if (integers::isNegative(exponent)) {
    if (base == fixnum(0))
      raiseDivisionByZero(who);
    return exactPower(who, divide(fixnum(1), base), integers::negate(exponent));
  }
  if (base == fixnum(0))
    return fixnum(exponent == fixnum(0) ? 1 : 0);
  // The powers of 1, -1, i and -i repeat, whatever the size of the exponent.
  if (bitsPerFactor(base) == 1)
    return powerBySquaring(base, integers::lowBits(exponent) % 4);
  const uint64_t count = isFixnum(exponent) ? toIndex(exponent) : UINT64_MAX;
  if (base.is<Complex>()) {
    integers::checkIntegerSize(who, bitsPerFactor(base) * static_cast<double>(count));
    return powerBySquaring(base, count);
  }
  return makeReducedRatio(integers::power(who, numeratorOf(base), count),
                          integers::power(who, denominatorOf(base), count));
}

bool isWhole(Value real) {
  return isFlonum(real) ? std::trunc(flonumValue(real)) == flonumValue(real) : !real.is<Ratio>();
}

bool hasRealPower(Value base, Value exponent) {
  if (base.is<Complex>() || exponent.is<Complex>())
    return false;
  return !isBelowZero(base) || isWhole(exponent) || std::isnan(toDouble(exponent));
}

double realPower(Value base, Value exponent) {
  const double times = toDouble(exponent);
  const double magnitude = isBeyondDoubles(base)
                               ? static_cast<double>(std::exp(times * logOfMagnitude(base)))
                               : std::pow(std::fabs(toDouble(base)), times);
  // An exact exponent can lose its parity on the way to a double.
  const bool isOdd = integers::isExactInteger(exponent)
                         ? integers::isOdd(exponent)
                         : isFlonum(exponent) && std::fabs(std::fmod(times, 2)) == 1;
  return isOdd ? std::copysign(magnitude, toDouble(base)) : magnitude;
}

Value complexPower(std::string_view who, Value base, Value exponent) {
  if (isFixnum(exponent)) {
    const Value power = powerBySquaring(base, integers::magnitudeOf(fixnumValue(exponent)));
    return toInexactNumber(isBelowZero(exponent) ? divide(fixnum(1), power) : power);
  }
  if (!isTrue(isNumberEqual(base, fixnum(0))))
    return complexExp(multiply(exponent, numberLog(base)));
  if (isTrue(isNumberEqual(exponent, fixnum(0))))
    return flonum(1);
  if (!isTrue(isGreater(realPart(exponent), fixnum(0))))
    raiseDivisionByZero(who);
  return isExact(exponent) ? base : flonum(0);
}

} // namespace

Value numberPower(Value who, Value base, Value exponent) {
  if (isFixnum(base) && isFixnum(exponent) && fixnumValue(exponent) >= 0)
    return integers::power(symbolName(who), base, toIndex(exponent));
  if (isExact(base) && integers::isExactInteger(exponent))
    return exactPower(symbolName(who), base, exponent);
  if (numeratorOf(exponent) == fixnum(1) && denominatorOf(exponent) == fixnum(2))
    return numberSqrt(base);
  if (hasRealPower(base, exponent))
    return flonum(realPower(base, exponent));
  return complexPower(symbolName(who), base, exponent);
}

// The result has the sign of the modulus. A negative exponent raises the inverse of the base.
Value modularPower(Value base, Value exponent, Value modulus) {
  using integers::IntegerView;
  if (modulus == fixnum(0))
    raiseDivisionByZero("expt");
  if (integers::isNegative(exponent) && integers::gcd(base, modulus) != fixnum(1))
    raiseError("expt", "the base has no inverse for this modulus:", {base, modulus});
  const Value residue =
      integers::callGmp(mpz_powm, IntegerView(base), IntegerView(exponent), IntegerView(modulus));
  return integers::floorRemainder(residue, modulus);
}

Value numberSqrt(Value number) {
  if (!number.is<Complex>()) {
    const Value root = nonNegativeRoot(absoluteReal(number));
    return isBelowZero(number) ? makeRectangular(fixnum(0), root) : root;
  }
  if (const Value root = isExact(number) ? exactComplexRoot(number) : falseValue; isTrue(root))
    return root;
  // R7RS wants a root on the imaginary axis to lie in its upper half.
  const InexactComplex root = portable::sqrt(toInexactComplex(number));
  return fromInexactComplex(root.real() == 0 ? InexactComplex(0, std::fabs(root.imag())) : root);
}

Value integerSqrt(Value integer) {
  if (integers::isNegative(integer))
    raiseWrongType("exact-integer-sqrt", "a non-negative integer", integer);
  return integers::squareRoot(integer);
}

Value angleOfReals(Value y, Value x) {
  // Scaling both leaves the angle as it is.
  Value scale = fixnum(0);
  for (const Value part : {y, x})
    if (isExact(part))
      scale = largerNumber(scale, absoluteReal(part));
  if (!isBeyondDoubles(y) && !isBeyondDoubles(x))
    scale = fixnum(1);
  return flonum(std::atan2(toDouble(divide(y, scale)), toDouble(divide(x, scale))));
}

Value numberLog(Value number) {
  const Value real = realPart(number);
  const Value imaginary = imaginaryPart(number);
  if (number.is<Complex>() && (isBeyondDoubles(real) || isBeyondDoubles(imaginary))) {
    const Value squares = add(multiply(real, real), multiply(imaginary, imaginary));
    return makeRectangular(flonum(static_cast<double>(logOfMagnitude(squares) / 2)),
                           angleOfReals(imaginary, real));
  }
  if (number.is<Complex>())
    return fromInexactComplex(portable::log(toInexactComplex(number)));
  const double rounded = toDouble(number);
  const Value logarithm =
      flonum(isBeyondDoubles(number) ? static_cast<double>(logOfMagnitude(number))
                                     : std::log(std::fabs(rounded)));
  // Minus zero lies on the negative side of the cut.
  const bool isNegative = std::signbit(rounded) && !std::isnan(rounded);
  return isNegative ? makeRectangular(logarithm, flonum(std::numbers::pi)) : logarithm;
}

} // namespace lispc::primitives
