// Comparison by exact value. Rounding one side to a flonum would make it intransitive.
#include "runtime/numbers/Tower.h"
#include "runtime/primitives/Functions.h"

#include <cmath>
#include <compare>

namespace lispc::primitives {

using namespace numbers;

namespace {

std::partial_ordering compareRationals(Value left, Value right) {
  if (!left.is<Ratio>() && !right.is<Ratio>())
    return integers::compare(left, right) <=> 0;
  return integers::compare(integers::multiply(numeratorOf(left), denominatorOf(right)),
                           integers::multiply(numeratorOf(right), denominatorOf(left))) <=> 0;
}

std::partial_ordering compareMixed(double left, Value right) {
  if (!std::isfinite(left))
    return left <=> 0.0;
  // A long double holds any fixnum.
  if (isFixnum(right))
    return static_cast<long double>(left) <=> static_cast<long double>(fixnumValue(right));
  return compareRationals(exactFromDouble(left), right);
}

std::partial_ordering compareReals(Value left, Value right) {
  if (isFlonum(left)) {
    return isFlonum(right) ? flonumValue(left) <=> flonumValue(right)
                           : compareMixed(flonumValue(left), right);
  }
  if (isFlonum(right))
    return 0 <=> compareMixed(flonumValue(right), left);
  return compareRationals(left, right);
}

// The result is inexact if either operand is, and a NaN wins.
Value choose(Value left, Value right, std::partial_ordering preferred) {
  const std::partial_ordering order = compareReals(left, right);
  if (order == std::partial_ordering::unordered)
    return add(left, right);
  const Value chosen = order == preferred ? left : right;
  return isFlonum(left) || isFlonum(right) ? toFlonum(chosen) : chosen;
}

} // namespace

Value isNumberEqual(Value left, Value right) {
  if (!left.is<Complex>() && !right.is<Complex>())
    return boolean(compareReals(left, right) == 0);
  return boolean(compareReals(realPart(left), realPart(right)) == 0 &&
                 compareReals(imaginaryPart(left), imaginaryPart(right)) == 0);
}

Value isLess(Value left, Value right) { return boolean(compareReals(left, right) < 0); }
Value isLessOrEqual(Value left, Value right) { return boolean(compareReals(left, right) <= 0); }
Value isGreater(Value left, Value right) { return boolean(compareReals(left, right) > 0); }
Value isGreaterOrEqual(Value left, Value right) { return boolean(compareReals(left, right) >= 0); }

Value largerNumber(Value left, Value right) {
  return choose(left, right, std::partial_ordering::greater);
}

Value smallerNumber(Value left, Value right) {
  return choose(left, right, std::partial_ordering::less);
}

} // namespace lispc::primitives
