// Compares exact arithmetic with GMP's own on both sides of each change of representation.
#include "runtime/core/TypeSet.h"
#include "runtime/numbers/Limbs.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/numbers/Tower.h"
#include "runtime/primitives/Functions.h"
#include "test/unit/Seed.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace lispc {
namespace {

using integers::callGmp;
using integers::IntegerView;
using namespace numbers;

HeapVector<Value> integersNearPowersOfTwo() {
  HeapVector<Value> samples;
  for (const unsigned bits : {0, 1, 30, 53, 60, 61, 63, 64, 120, 128, 192, 700}) {
    const Value power = callGmp(mpz_ui_pow_ui, 2U, bits);
    for (const int offset : {-1, 0, 1}) {
      samples.push_back(callGmp(mpz_add, IntegerView(power), IntegerView(fixnum(offset))));
      samples.push_back(callGmp(mpz_neg, IntegerView(samples.back())));
    }
  }
  return samples;
}

void expectSame(Value actual, Value expected) {
  EXPECT_EQ(formatNumber(actual), formatNumber(expected));
  EXPECT_EQ(typeOf(actual), typeOf(expected));
}

void expectAgreement(Value (*ours)(Value, Value), void (*theirs)(mpz_ptr, mpz_srcptr, mpz_srcptr),
                     bool divides = false) {
  const HeapVector<Value> samples = integersNearPowersOfTwo();
  for (const Value left : samples) {
    for (const Value right : samples) {
      if (!divides || right != fixnum(0))
        expectSame(ours(left, right), callGmp(theirs, IntegerView(left), IntegerView(right)));
    }
  }
}

TEST(NumberArithmetic, SumsAndProducts) {
  expectAgreement(primitives::add, mpz_add);
  expectAgreement(primitives::subtract, mpz_sub);
  expectAgreement(primitives::multiply, mpz_mul);
}

TEST(NumberArithmetic, IntegerDivision) {
  expectAgreement(primitives::quotient, mpz_tdiv_q, true);
  expectAgreement(primitives::remainder, mpz_tdiv_r, true);
  expectAgreement(primitives::modulo, mpz_fdiv_r, true);
  expectAgreement(integers::floorQuotient, mpz_fdiv_q, true);
  expectAgreement(integers::gcd, mpz_gcd);
}

TEST(NumberArithmetic, BitOperations) {
  expectAgreement(primitives::bitwiseAnd, mpz_and);
  expectAgreement(primitives::bitwiseOr, mpz_ior);
  expectAgreement(primitives::bitwiseXor, mpz_xor);
}

TEST(NumberArithmetic, ShiftsPowersAndRoots) {
  for (const Value integer : integersNearPowersOfTwo()) {
    const IntegerView view(integer);
    for (const int count : {0, 1, 2, 3, 31, 32, 60, 63, 64, 65, 128}) {
      expectSame(integers::shift(integer, count), callGmp(mpz_mul_2exp, view, count));
      expectSame(integers::shift(integer, -count), callGmp(mpz_fdiv_q_2exp, view, count));
      expectSame(integers::power("expt", integer, count), callGmp(mpz_pow_ui, view, count));
    }
    if (!view.isNegative())
      expectSame(integers::squareRoot(integer), callGmp(mpz_sqrt, view));
  }
}

TEST(NumberArithmetic, ResultsInTheFixnumRangeAreFixnums) {
  const Value above = integers::add(fixnum(fixnumMax), fixnum(1));
  EXPECT_TRUE(above.is<Bignum>());
  EXPECT_EQ(integers::subtract(above, fixnum(1)), fixnum(fixnumMax));
  EXPECT_EQ(integers::negate(above), fixnum(fixnumMin));
  EXPECT_TRUE(integers::subtract(fixnum(fixnumMin), fixnum(1)).is<Bignum>());
}

TEST(NumberArithmetic, RatiosStayInLowestTerms) {
  for (int left = -12; left <= 12; ++left) {
    for (int right = -18; right <= 18; ++right) {
      const auto ratio = [](int top, int bottom) { return makeRatio(fixnum(top), fixnum(bottom)); };
      const Value first = ratio(left, 12);
      const Value second = ratio(right, 18);
      expectSame(primitives::add(first, second), ratio(3 * left + 2 * right, 36));
      expectSame(primitives::subtract(first, second), ratio(3 * left - 2 * right, 36));
      expectSame(primitives::multiply(first, second), ratio(left * right, 216));
      if (right != 0)
        expectSame(primitives::divide(first, second), ratio(3 * left, 2 * right));
    }
  }
}

TEST(NumberArithmetic, ExactNumbersRoundToTheNearestDouble) {
  std::mt19937_64 generator(testSeed());
  const Value nudge = makeRatio(fixnum(1), integers::shift(fixnum(3), 1200));
  for (int trial = 0; trial < 3000; ++trial) {
    // A third of the samples are subnormal.
    const uint64_t bits = generator() >> (trial % 3 == 0 ? 12 : 1);
    const auto below = std::bit_cast<double>(bits);
    const auto above = std::bit_cast<double>(bits + 1);
    if (!std::isfinite(below) || !std::isfinite(above))
      continue;
    const Value middle = primitives::divide(
        primitives::add(exactFromDouble(below), exactFromDouble(above)), fixnum(2));
    EXPECT_EQ(toDouble(exactFromDouble(-below)), -below);
    EXPECT_EQ(toDouble(middle), bits % 2 == 0 ? below : above);
    EXPECT_EQ(toDouble(primitives::subtract(middle, nudge)), below);
    EXPECT_EQ(toDouble(primitives::add(middle, nudge)), above);
  }
}

TEST(NumberArithmetic, LowBitsOfABignumBreakATie) {
  const Value tie = integers::shift(fixnum((int64_t{1} << 53) + 1), 200);
  EXPECT_EQ(toDouble(tie), 0x1p253);
  EXPECT_EQ(toDouble(integers::add(tie, fixnum(1))), std::nextafter(0x1p253, HUGE_VAL));
}

} // namespace
} // namespace lispc
