// Arithmetic on exact integers. Every argument and result is a fixnum or a bignum.
#pragma once

#include "runtime/core/Value.h"

namespace lispc::integers {

Value fromWide(__int128 number);

inline Value fromInt64(int64_t number) {
  return fitsFixnum(number) ? fixnum(number) : fromWide(number);
}

Value fromWord(uint64_t number) asm("lispc_integer_from_word");

inline bool isExactInteger(Value value) { return isFixnum(value) || value.is<Bignum>(); }

inline bool isNegative(Value integer) {
  return isFixnum(integer) ? fixnumValue(integer) < 0 : integer.as<Bignum>().signedSize < 0;
}

/// Whether the integer lies from 0 to 2^64 - 1.
inline bool isWord(Value integer) {
  return isFixnum(integer) ? fixnumValue(integer) >= 0 : integer.as<Bignum>().signedSize == 1;
}

/// The integer modulo 2^64.
inline uint64_t lowBits(Value integer) {
  if (isFixnum(integer))
    return static_cast<uint64_t>(fixnumValue(integer));
  const uint64_t limb = integer.as<Bignum>().limbs()[0];
  return isNegative(integer) ? -limb : limb;
}

inline bool isOdd(Value integer) { return (lowBits(integer) & 1) != 0; }

/// The number of bits in the absolute value.
int64_t magnitudeBits(Value integer);

/// Negative, zero or positive, as `left` is below, at or above `right`.
int compare(Value left, Value right);

Value add(Value left, Value right);
Value subtract(Value left, Value right);
Value multiply(Value left, Value right);
Value negate(Value integer);

inline Value absolute(Value integer) { return isNegative(integer) ? negate(integer) : integer; }

// The divisor must not be zero.
Value truncateQuotient(Value dividend, Value divisor);
Value truncateRemainder(Value dividend, Value divisor);
Value floorQuotient(Value dividend, Value divisor);
Value floorRemainder(Value dividend, Value divisor);
/// Faster than the others, for a divisor that is known to leave no remainder.
Value divideExactly(Value dividend, Value divisor);

Value gcd(Value left, Value right);

/// The integer times 2^count, rounded down.
Value shift(Value integer, int64_t count);

/// `who` is the name to report if the result is too large.
Value power(std::string_view who, Value base, uint64_t exponent);

/// Rounded down. The integer must not be negative.
Value squareRoot(Value integer);

} // namespace lispc::integers
