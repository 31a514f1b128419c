// Exact integers as endless strings of bits in two's complement.
#include "runtime/numbers/Integers.h"
#include "runtime/numbers/Limbs.h"
#include "runtime/primitives/Functions.h"

namespace lispc::primitives {

using integers::callGmp;
using integers::IntegerView;
using integers::isWord;
using integers::lowBits;

namespace {

// The bits that differ from the sign.
Value significantBits(Value integer) {
  return integers::isNegative(integer) ? integers::subtract(fixnum(-1), integer) : integer;
}

} // namespace

Value bitwiseAnd(Value left, Value right) {
  if (isFixnum(left) && isFixnum(right))
    return {left.bits & right.bits};
  if (isWord(left) || isWord(right))
    return integers::fromWord(lowBits(left) & lowBits(right));
  return callGmp(mpz_and, IntegerView(left), IntegerView(right));
}

Value bitwiseOr(Value left, Value right) {
  if (isFixnum(left) && isFixnum(right))
    return {left.bits | right.bits};
  if (isWord(left) && isWord(right))
    return integers::fromWord(lowBits(left) | lowBits(right));
  return callGmp(mpz_ior, IntegerView(left), IntegerView(right));
}

Value bitwiseXor(Value left, Value right) {
  if (isFixnum(left) && isFixnum(right))
    return {left.bits ^ right.bits};
  if (isWord(left) && isWord(right))
    return integers::fromWord(lowBits(left) ^ lowBits(right));
  return callGmp(mpz_xor, IntegerView(left), IntegerView(right));
}

Value arithmeticShift(Value integer, Value count) {
  if (isFixnum(count))
    return integers::shift(integer, fixnumValue(count));
  return integers::shift(integer, integers::isNegative(count) ? fixnumMin : fixnumMax);
}

Value integerBitCount(Value integer) {
  const Value bits = significantBits(integer);
  return fromIndex(isFixnum(bits) ? std::popcount(bits.bits) : mpz_popcount(IntegerView(bits)));
}

Value integerBitLength(Value integer) {
  return fixnum(integers::magnitudeBits(significantBits(integer)));
}

Value isIntegerBitSet(Value index, Value integer) {
  return boolean(mpz_tstbit(IntegerView(integer), toIndex(index)) != 0);
}

} // namespace lispc::primitives
