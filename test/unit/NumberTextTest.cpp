#include "runtime/numbers/NumberText.h"

#include "runtime/numbers/Tower.h"
#include "test/unit/Seed.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <random>

namespace lispc {
namespace {

std::string respell(std::string_view text, int radix = 10) {
  const Value number = parseNumber(text);
  return isTrue(number) ? formatNumber(number, radix) : "#f";
}

TEST(NumberText, CanonicalSpellingsAreKept) {
  for (const char *text : {"0",
                           "-17",
                           "1152921504606846976",
                           "-9223372036854775808",
                           "-22/7",
                           "0.0",
                           "-0.0",
                           "0.1",
                           "123.456",
                           "100000000000000000000.0",
                           "1.0e+21",
                           "1.5e+300",
                           "0.0000001",
                           "1.0e-8",
                           "5.0e-324",
                           "+inf.0",
                           "-inf.0",
                           "+nan.0",
                           "+i",
                           "-i",
                           "1/2-3i",
                           "1.0e-9+2.0e+30i",
                           "-inf.0+nan.0i"})
    EXPECT_EQ(respell(text), text);
}

TEST(NumberText, DecimalsAndExponents) {
  EXPECT_EQ(respell("+.5"), "0.5");
  EXPECT_EQ(respell("-5."), "-5.0");
  EXPECT_EQ(respell("25E-1"), "2.5");
  EXPECT_EQ(respell("1d+2"), "100.0");
  EXPECT_EQ(respell("-1e999"), "-inf.0");
  EXPECT_EQ(respell("0.001e-322"), "0.0");
  EXPECT_EQ(respell("0e99999999999999999999999"), "0.0");
  EXPECT_EQ(respell("1e99999999999999999999999"), "+inf.0");
}

TEST(NumberText, Prefixes) {
  EXPECT_EQ(respell("#xFf"), "255");
  EXPECT_EQ(respell("#b-110/100"), "-3/2");
  EXPECT_EQ(respell("#O#I17"), "15.0");
  EXPECT_EQ(respell("#e#x1e1"), "481");
  EXPECT_EQ(respell("#e1.25e-1"), "1/8");
  EXPECT_EQ(respell("#i-0"), "-0.0");
  EXPECT_EQ(parseNumber("#d10", 2), fixnum(10));
}

TEST(NumberText, ComplexForms) {
  EXPECT_EQ(respell("3+0i"), "3");
  EXPECT_EQ(respell("+1e+2I"), "0.0+100.0i");
  EXPECT_EQ(respell("#x1e+ai"), "30+10i");
  EXPECT_EQ(respell("#i-i"), "0.0-1.0i");
  EXPECT_EQ(respell("2@0"), "2");
  EXPECT_EQ(respell("2@0.0"), "2.0+0.0i");
  EXPECT_EQ(respell("#e2@0.0"), "2");
}

TEST(NumberText, OtherTextIsNoNumber) {
  for (const char *text :
       {"",      "+",   "-",    ".",     "...",   "i",     "1i",   "e1",    "1e",   "1e+",     "1/",
        "/2",    "1/0", "1/-2", "1.5/2", "1 2",   "1.2.3", "--1",  "inf.0", "1+2",  "1@",      "@1",
        "1e+2i", "#",   "#x",   "#b2",   "#x#x1", "#e#i1", "#x.8", "#t1",   "+-1i", "#e+inf.0"})
    EXPECT_EQ(respell(text), "#f") << text;
}

TEST(NumberText, ExactExponentsAreLimited) {
  EXPECT_TRUE(parseNumber("#e1e1000000").is<Bignum>());
  EXPECT_EQ(respell("#e1e1000001"), "#f");
  EXPECT_EQ(respell("#e1e-999999999"), "#f");
}

TEST(NumberText, OtherRadixes) {
  EXPECT_EQ(respell("-1152921504606846976", 2), "-1" + std::string(60, '0'));
  EXPECT_EQ(respell("18446744073709551615/2", 16), "ffffffffffffffff/2");
  EXPECT_EQ(respell("35", 36), "z");
  EXPECT_EQ(respell("-0.75", 2), "#i-11/100");
  EXPECT_EQ(respell("+inf.0", 2), "+inf.0");
}

TEST(NumberText, EveryFlonumReadsBack) {
  std::mt19937_64 generator(testSeed());
  for (int trial = 0; trial < 5000; ++trial) {
    const auto number = std::bit_cast<double>(generator());
    if (std::isnan(number))
      continue;
    for (const int radix : {2, 7, 10, 16})
      EXPECT_EQ(flonumValue(parseNumber(formatNumber(flonum(number), radix), radix)), number);
  }
}

void expectDigitsOfToChars(double number) {
  if (!std::isfinite(number))
    return;
  char text[32];
  char *end =
      std::to_chars(text, std::end(text), std::fabs(number), std::chars_format::scientific).ptr;
  char *marker = std::find(text, end, 'e');
  const auto [digits, point] = shortestDigits(number);
  EXPECT_EQ(point, std::stoi(std::string(marker + 1, end)) + 1) << std::hexfloat << number;
  EXPECT_EQ(digits, std::string(text, std::remove(text, marker, '.'))) << std::hexfloat << number;
}

void expectDigitsOfToCharsAround(double number) {
  for (const double near : {std::nextafter(number, 0.0), number, std::nextafter(number, HUGE_VAL)})
    expectDigitsOfToChars(near);
}

TEST(NumberText, DigitsAtTheEdgesAreThoseOfToChars) {
  for (int exponent = -1074; exponent <= 1024; ++exponent)
    expectDigitsOfToCharsAround(std::ldexp(1.0, exponent));
  for (int exponent = -324; exponent <= 308; ++exponent)
    expectDigitsOfToCharsAround(flonumValue(parseNumber("1e" + std::to_string(exponent))));
}

TEST(NumberText, RandomDigitsAreThoseOfToChars) {
  std::mt19937_64 generator(testSeed());
  for (int trial = 0; trial < 200'000; ++trial) {
    expectDigitsOfToChars(std::bit_cast<double>(generator()));
    // Numbers of few bits or digits are the ones with ties and trailing zeros.
    const uint64_t bits = generator();
    const auto whole = static_cast<double>(bits >> generator() % 64);
    expectDigitsOfToChars(std::ldexp(whole, static_cast<int>(generator() % 128) - 64));
    expectDigitsOfToChars(whole / std::pow(10.0, static_cast<double>(generator() % 23)));
  }
}

} // namespace
} // namespace lispc
