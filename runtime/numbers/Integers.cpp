// Sums, products and quotients go through mpn functions, which write straight into the result.
// Rarer operations go through mpz functions and pay for one copy.
#include "runtime/numbers/Integers.h"

#include "runtime/numbers/Limbs.h"

#include <algorithm>
#include <cmath>

namespace lispc::integers {

namespace {

bool areFixnums(Value left, Value right) { return isFixnum({left.bits | right.bits}); }

bool hasSmallerMagnitude(const IntegerView &left, const IntegerView &right) {
  if (left.size() != right.size())
    return left.size() < right.size();
  return mpn_cmp(left.limbs(), right.limbs(), left.size()) < 0;
}

Value addMagnitudes(const IntegerView &longer, const IntegerView &shorter, bool isNegative) {
  LimbBuffer sum(longer.size() + 1);
  sum.limbs()[longer.size()] =
      mpn_add(sum.limbs(), longer.limbs(), longer.size(), shorter.limbs(), shorter.size());
  return sum.finish(isNegative);
}

Value subtractMagnitudes(const IntegerView &larger, const IntegerView &smaller, bool isNegative) {
  LimbBuffer difference(larger.size());
  mpn_sub(difference.limbs(), larger.limbs(), larger.size(), smaller.limbs(), smaller.size());
  return difference.finish(isNegative);
}

// Takes the sign of `right` apart from its magnitude, so that it also subtracts.
Value addSigned(const IntegerView &left, const IntegerView &right, bool isRightNegative) {
  if (left.isNegative() == isRightNegative) {
    return left.size() < right.size() ? addMagnitudes(right, left, isRightNegative)
                                      : addMagnitudes(left, right, isRightNegative);
  }
  return hasSmallerMagnitude(left, right) ? subtractMagnitudes(right, left, isRightNegative)
                                          : subtractMagnitudes(left, right, left.isNegative());
}

Value multiplyViews(const IntegerView &longer, const IntegerView &shorter) {
  const mp_size_t size = longer.size() + shorter.size();
  checkIntegerSize("*", static_cast<double>(size - 2) * limbBits);
  LimbBuffer product(size);
  if (shorter.size() == 1)
    product.limbs()[size - 1] =
        mpn_mul_1(product.limbs(), longer.limbs(), longer.size(), shorter.limbs()[0]);
  else if (longer.limbs() == shorter.limbs())
    mpn_sqr(product.limbs(), longer.limbs(), longer.size());
  else
    mpn_mul(product.limbs(), longer.limbs(), longer.size(), shorter.limbs(), shorter.size());
  return product.finish(longer.isNegative() != shorter.isNegative());
}

Value shiftLeft(const IntegerView &integer, int64_t count) {
  const mp_size_t zeros = count / limbBits;
  const unsigned bits = count % limbBits;
  LimbBuffer result(zeros + integer.size() + 1);
  mp_limb_t *shifted = std::fill_n(result.limbs(), zeros, 0);
  shifted[integer.size()] = 0;
  if (bits == 0)
    std::copy_n(integer.limbs(), integer.size(), shifted);
  else
    shifted[integer.size()] = mpn_lshift(shifted, integer.limbs(), integer.size(), bits);
  return result.finish(integer.isNegative());
}

// One division brings the operands to a like size, and the binary method takes over from there.
// Its loop has no branch to mispredict, unlike that of std::gcd.
int64_t smallGcd(int64_t left, int64_t right) {
  const uint64_t larger = std::max(magnitudeOf(left), magnitudeOf(right));
  uint64_t first = std::min(magnitudeOf(left), magnitudeOf(right));
  if (first == 0)
    return static_cast<int64_t>(larger);
  uint64_t second = larger % first;
  const int sharedZeros = std::countr_zero(first | second);
  first >>= std::countr_zero(first);
  while (second != 0) {
    second >>= std::countr_zero(second);
    const uint64_t distance = magnitudeOf(static_cast<int64_t>(second - first));
    first = std::min(first, second);
    second = distance;
  }
  return static_cast<int64_t>(first << sharedZeros);
}

// The caller knows that the result fits.
int64_t smallPower(int64_t base, uint64_t exponent) {
  int64_t result = 1;
  for (int bit = std::bit_width(exponent) - 1; bit >= 0; --bit)
    result *= (exponent >> bit & 1) != 0 ? result * base : result;
  return result;
}

} // namespace

Value fromWide(__int128 number) {
  if (number >= fixnumMin && number <= fixnumMax)
    return fixnum(static_cast<int64_t>(number));
  const auto bits = static_cast<unsigned __int128>(number);
  const unsigned __int128 magnitude = number < 0 ? -bits : bits;
  LimbBuffer result(2);
  result.limbs()[0] = static_cast<uint64_t>(magnitude);
  result.limbs()[1] = static_cast<uint64_t>(magnitude >> limbBits);
  return result.finish(number < 0);
}

Value fromWord(uint64_t number) {
  if (number <= fixnumMax)
    return fixnum(static_cast<int64_t>(number));
  LimbBuffer result(1);
  result.limbs()[0] = number;
  return result.finish(false);
}

int64_t magnitudeBits(Value integer) {
  const IntegerView view(integer);
  if (view.size() == 0)
    return 0;
  return view.size() * limbBits - std::countl_zero(view.limbs()[view.size() - 1]);
}

int compare(Value left, Value right) {
  if (areFixnums(left, right))
    return left == right ? 0 : (fixnumValue(left) < fixnumValue(right) ? -1 : 1);
  return mpz_cmp(IntegerView(left), IntegerView(right));
}

Value add(Value left, Value right) {
  if (areFixnums(left, right))
    return fromInt64(fixnumValue(left) + fixnumValue(right));
  return addSigned(IntegerView(left), IntegerView(right), isNegative(right));
}

Value subtract(Value left, Value right) {
  if (areFixnums(left, right))
    return fromInt64(fixnumValue(left) - fixnumValue(right));
  return addSigned(IntegerView(left), IntegerView(right), !isNegative(right));
}

Value negate(Value integer) { return subtract(fixnum(0), integer); }

Value multiply(Value left, Value right) {
  if (areFixnums(left, right))
    return fromWide(static_cast<__int128>(fixnumValue(left)) * fixnumValue(right));
  if (left == fixnum(0) || right == fixnum(1))
    return left;
  if (right == fixnum(0) || left == fixnum(1))
    return right;
  const IntegerView first(left);
  const IntegerView second(right);
  return first.size() < second.size() ? multiplyViews(second, first) : multiplyViews(first, second);
}

Value truncateQuotient(Value dividend, Value divisor) {
  if (areFixnums(dividend, divisor))
    return fromInt64(fixnumValue(dividend) / fixnumValue(divisor));
  const IntegerView top(dividend);
  const IntegerView bottom(divisor);
  if (top.size() < bottom.size())
    return fixnum(0);
  // Only the mpz interface can skip the remainder, which is most of the work for a short quotient.
  if (bottom.size() > 1)
    return callGmp(mpz_tdiv_q, top, bottom);
  LimbBuffer quotient(top.size());
  mpn_divrem_1(quotient.limbs(), 0, top.limbs(), top.size(), bottom.limbs()[0]);
  return quotient.finish(top.isNegative() != bottom.isNegative());
}

Value truncateRemainder(Value dividend, Value divisor) {
  if (areFixnums(dividend, divisor))
    return fixnum(fixnumValue(dividend) % fixnumValue(divisor));
  const IntegerView top(dividend);
  const IntegerView bottom(divisor);
  if (top.size() < bottom.size())
    return dividend;
  if (bottom.size() > 1)
    return callGmp(mpz_tdiv_r, top, bottom);
  const __int128 magnitude = mpn_mod_1(top.limbs(), top.size(), bottom.limbs()[0]);
  return fromWide(top.isNegative() ? -magnitude : magnitude);
}

Value floorQuotient(Value dividend, Value divisor) {
  if (isNegative(dividend) == isNegative(divisor))
    return truncateQuotient(dividend, divisor);
  if (!areFixnums(dividend, divisor))
    return callGmp(mpz_fdiv_q, IntegerView(dividend), IntegerView(divisor));
  const auto [quotient, remainder] = std::div(fixnumValue(dividend), fixnumValue(divisor));
  return fixnum(remainder == 0 ? quotient : quotient - 1);
}

Value floorRemainder(Value dividend, Value divisor) {
  const Value remainder = truncateRemainder(dividend, divisor);
  if (remainder == fixnum(0) || isNegative(remainder) == isNegative(divisor))
    return remainder;
  return add(remainder, divisor);
}

Value divideExactly(Value dividend, Value divisor) {
  if (divisor == fixnum(1))
    return dividend;
  if (isFixnum(divisor))
    return truncateQuotient(dividend, divisor);
  return callGmp(mpz_divexact, IntegerView(dividend), IntegerView(divisor));
}

Value gcd(Value left, Value right) {
  if (left == fixnum(1) || right == fixnum(1))
    return fixnum(1);
  if (areFixnums(left, right))
    return fromInt64(smallGcd(fixnumValue(left), fixnumValue(right)));
  return callGmp(mpz_gcd, IntegerView(left), IntegerView(right));
}

Value shift(Value integer, int64_t count) {
  if (count == 0 || integer == fixnum(0))
    return integer;
  if (count < 0) {
    if (isFixnum(integer))
      return fixnum(fixnumValue(integer) >> std::min<int64_t>(-count, limbBits - 1));
    if (isWord(integer))
      return fromWord(-count < limbBits ? lowBits(integer) >> -count : 0);
    return callGmp(mpz_fdiv_q_2exp, IntegerView(integer), magnitudeOf(count));
  }
  if (isFixnum(integer) && count <= limbBits)
    return fromWide(static_cast<__int128>(fixnumValue(integer)) << count);
  checkIntegerSize("arithmetic-shift", static_cast<double>(magnitudeBits(integer) + count));
  return shiftLeft(IntegerView(integer), count);
}

Value power(std::string_view who, Value base, uint64_t exponent) {
  const auto bits = static_cast<uint64_t>(magnitudeBits(base));
  if (exponent == 0)
    return fixnum(1);
  if (bits <= 1 || (exponent < limbBits && bits * exponent < limbBits && isFixnum(base)))
    return fromInt64(smallPower(fixnumValue(base), exponent));
  const double bitsPerFactor =
      isFixnum(base) ? std::log2(magnitudeOf(fixnumValue(base))) : static_cast<double>(bits);
  checkIntegerSize(who, bitsPerFactor * static_cast<double>(exponent));
  return callGmp(mpz_pow_ui, IntegerView(base), exponent);
}

Value squareRoot(Value integer) {
  if (!isFixnum(integer))
    return callGmp(mpz_sqrt, IntegerView(integer));
  // Rounding to a double can raise the number to the next square, but never lowers it below the one
  // before. So the estimate is right or one too high.
  const int64_t number = fixnumValue(integer);
  const auto root = static_cast<int64_t>(std::sqrt(static_cast<double>(number)));
  return fixnum(root * root > number ? root - 1 : root);
}

} // namespace lispc::integers
