// Integer division, and the rounding of exact rationals.
#include "runtime/numbers/Tower.h"
#include "runtime/primitives/Functions.h"

namespace lispc::primitives {

using namespace numbers;

namespace {

// Flonum operands are divided exactly, so the result is rounded only once.
template <Value (*Operation)(Value, Value)>
Value divideIntegers(std::string_view who, Value dividend, Value divisor) {
  const Value top = isFixnum(dividend) ? dividend : integerValue(who, dividend);
  const Value bottom = isFixnum(divisor) ? divisor : integerValue(who, divisor);
  if (bottom == fixnum(0))
    raiseDivisionByZero(who);
  const Value result = Operation(top, bottom);
  return top == dividend && bottom == divisor ? result : toFlonum(result);
}

} // namespace

Value quotient(Value dividend, Value divisor) {
  return divideIntegers<integers::truncateQuotient>("quotient", dividend, divisor);
}

Value remainder(Value dividend, Value divisor) {
  return divideIntegers<integers::truncateRemainder>("remainder", dividend, divisor);
}

Value modulo(Value dividend, Value divisor) {
  return divideIntegers<integers::floorRemainder>("modulo", dividend, divisor);
}

Value truncateQuotient(Value who, Value dividend, Value divisor) {
  return divideIntegers<integers::truncateQuotient>(symbolName(who), dividend, divisor);
}

Value truncateRemainder(Value who, Value dividend, Value divisor) {
  return divideIntegers<integers::truncateRemainder>(symbolName(who), dividend, divisor);
}

Value floorQuotient(Value who, Value dividend, Value divisor) {
  return divideIntegers<integers::floorQuotient>(symbolName(who), dividend, divisor);
}

Value floorRemainder(Value who, Value dividend, Value divisor) {
  return divideIntegers<integers::floorRemainder>(symbolName(who), dividend, divisor);
}

Value greatestCommonDivisor(Value left, Value right) { return integers::gcd(left, right); }

Value rationalFloor(Value rational) {
  if (!rational.is<Ratio>())
    return rational;
  return integers::floorQuotient(numeratorOf(rational), denominatorOf(rational));
}

Value rationalCeiling(Value rational) {
  return rational.is<Ratio>() ? integers::add(rationalFloor(rational), fixnum(1)) : rational;
}

Value rationalTruncate(Value rational) {
  return isBelowZero(rational) ? rationalCeiling(rational) : rationalFloor(rational);
}

Value rationalRound(Value rational) {
  if (!rational.is<Ratio>())
    return rational;
  const Value denominator = denominatorOf(rational);
  const Value below = rationalFloor(rational);
  const Value excess = integers::floorRemainder(numeratorOf(rational), denominator);
  const int order = integers::compare(integers::shift(excess, 1), denominator);
  const bool roundsUp = order == 0 ? integers::isOdd(below) : order > 0;
  return roundsUp ? integers::add(below, fixnum(1)) : below;
}

} // namespace lispc::primitives
