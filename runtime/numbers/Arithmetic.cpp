// The four operations on any two numbers. A flonum operand always makes the result inexact, even
// beside an exact zero, so that the compiler can infer the type of a result.
#include "runtime/numbers/InexactComplex.h"
#include "runtime/numbers/Portable.h"
#include "runtime/primitives/Functions.h"

namespace lispc::primitives {

using namespace numbers;

namespace {

/// The lowest kind that holds both operands. InexactComplex is a short cut for when both are that.
enum class Level : uint8_t { Integer, Ratio, Flonum, InexactComplex, Complex };

Level commonLevel(Value left, Value right) {
  if (integers::isExactInteger(left) && integers::isExactInteger(right))
    return Level::Integer;
  if (isInexactComplex(left) && isInexactComplex(right))
    return Level::InexactComplex;
  if (left.is<Complex>() || right.is<Complex>())
    return Level::Complex;
  return isFlonum(left) || isFlonum(right) ? Level::Flonum : Level::Ratio;
}

/// An operation on reals, of which at least one is a flonum. The other is rounded first, unless
/// that would lose it to infinity or zero.
template <class OnDoubles>
Value combineInexactly(Value left, Value right, OnDoubles onDoubles,
                       Value (*onExact)(Value, Value)) {
  const double first = toDouble(left);
  const double second = toDouble(right);
  const auto isLost = [](Value real, double rounded) {
    return !std::isnormal(rounded) && isBeyondDoubles(real);
  };
  if (!isLost(left, first) && !isLost(right, second))
    return flonum(onDoubles(first, second));
  const double inexact = isFlonum(left) ? first : second;
  if (std::isfinite(inexact) && (inexact != 0 || onExact == add || onExact == subtract)) {
    const Value exact = exactFromDouble(inexact);
    return toFlonum(isFlonum(left) ? onExact(exact, right) : onExact(left, exact));
  }
  // If the flonum is an infinity, a NaN or a zero factor, only the sign of the exact operand
  // matters.
  return flonum(isFlonum(left) ? onDoubles(first, std::copysign(1.0, second))
                               : onDoubles(std::copysign(1.0, first), second));
}

// Cancels before it multiplies, which keeps the operands of each gcd small.
Value combineRationals(Value left, Value right, Value (*combine)(Value, Value)) {
  const Value common = integers::gcd(denominatorOf(left), denominatorOf(right));
  const Value leftScale = integers::divideExactly(denominatorOf(right), common);
  const Value rightScale = integers::divideExactly(denominatorOf(left), common);
  const Value top = combine(integers::multiply(numeratorOf(left), leftScale),
                            integers::multiply(numeratorOf(right), rightScale));
  const Value cancelled = integers::gcd(top, common);
  return makeReducedRatio(
      integers::divideExactly(top, cancelled),
      integers::multiply(rightScale, integers::divideExactly(denominatorOf(right), cancelled)));
}

// `top` and `bottom` have no common factor.
Value scaleRational(Value rational, Value top, Value bottom) {
  const Value first = integers::gcd(numeratorOf(rational), bottom);
  const Value second = integers::gcd(top, denominatorOf(rational));
  return makeReducedRatio(
      integers::multiply(integers::divideExactly(numeratorOf(rational), first),
                         integers::divideExactly(top, second)),
      integers::multiply(integers::divideExactly(denominatorOf(rational), second),
                         integers::divideExactly(bottom, first)));
}

Value multiplyComplex(Value left, Value right) {
  if (!left.is<Complex>())
    return multiplyComplex(right, left);
  if (!right.is<Complex>())
    return makeRectangular(multiply(realPart(left), right), multiply(imaginaryPart(left), right));
  if (!isExact(left) || !isExact(right))
    return fromInexactComplex(toInexactComplex(left) * toInexactComplex(right));
  return makeRectangular(subtract(multiply(realPart(left), realPart(right)),
                                  multiply(imaginaryPart(left), imaginaryPart(right))),
                         add(multiply(realPart(left), imaginaryPart(right)),
                             multiply(imaginaryPart(left), realPart(right))));
}

Value divideComplex(Value left, Value right) {
  if (!right.is<Complex>())
    return makeRectangular(divide(realPart(left), right), divide(imaginaryPart(left), right));
  if (!isExact(left) || !isExact(right))
    return fromInexactComplex(portable::divide(toInexactComplex(left), toInexactComplex(right)));
  const Value conjugate = makeRectangular(realPart(right), negate(imaginaryPart(right)));
  return divide(multiply(left, conjugate), multiply(right, conjugate));
}

} // namespace

Value add(Value left, Value right) {
  switch (commonLevel(left, right)) {
  case Level::Integer:
    return integers::add(left, right);
  case Level::Ratio:
    return combineRationals(left, right, integers::add);
  case Level::Flonum:
    return combineInexactly(left, right, std::plus(), add);
  case Level::InexactComplex:
    return fromInexactComplex(inexactComplexValue(left) + inexactComplexValue(right));
  case Level::Complex:
    break;
  }
  return makeRectangular(add(realPart(left), realPart(right)),
                         add(imaginaryPart(left), imaginaryPart(right)));
}

Value subtract(Value left, Value right) {
  switch (commonLevel(left, right)) {
  case Level::Integer:
    return integers::subtract(left, right);
  case Level::Ratio:
    return combineRationals(left, right, integers::subtract);
  case Level::Flonum:
    return combineInexactly(left, right, std::minus(), subtract);
  case Level::InexactComplex:
    return fromInexactComplex(inexactComplexValue(left) - inexactComplexValue(right));
  case Level::Complex:
    break;
  }
  return makeRectangular(subtract(realPart(left), realPart(right)),
                         subtract(imaginaryPart(left), imaginaryPart(right)));
}

Value multiply(Value left, Value right) {
  switch (commonLevel(left, right)) {
  case Level::Integer:
    return integers::multiply(left, right);
  case Level::Ratio:
    return scaleRational(left, numeratorOf(right), denominatorOf(right));
  case Level::Flonum:
    return combineInexactly(left, right, std::multiplies(), multiply);
  case Level::InexactComplex:
    return fromInexactComplex(inexactComplexValue(left) * inexactComplexValue(right));
  case Level::Complex:
    break;
  }
  return multiplyComplex(left, right);
}

Value divide(Value left, Value right) {
  if (right == fixnum(0))
    raiseDivisionByZero("/");
  switch (commonLevel(left, right)) {
  case Level::Integer:
    return makeRatio(left, right);
  case Level::Ratio:
    return scaleRational(left, denominatorOf(right), numeratorOf(right));
  case Level::Flonum:
    return combineInexactly(left, right, std::divides(), divide);
  case Level::InexactComplex:
    return fromInexactComplex(
        portable::divide(inexactComplexValue(left), inexactComplexValue(right)));
  case Level::Complex:
    break;
  }
  return divideComplex(left, right);
}

Value negate(Value number) {
  if (isFlonum(number))
    return flonum(-flonumValue(number));
  if (number.is<Complex>())
    return makeRectangular(negate(realPart(number)), negate(imaginaryPart(number)));
  return makeReducedRatio(integers::negate(numeratorOf(number)), denominatorOf(number));
}

} // namespace lispc::primitives
