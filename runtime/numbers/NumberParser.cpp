// Each function reads the whole of its text as one production of R7RS's grammar, or gives #f.
#include "runtime/numbers/Limbs.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/numbers/Tower.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

namespace lispc {

using namespace numbers;

namespace {

constexpr size_t nowhere = std::string_view::npos;

enum class Exactness : uint8_t { AsWritten, Exact, Inexact };

/// What the prefixes of a number ask for.
struct Notation {
  int radix;
  Exactness exactness = Exactness::AsWritten;
};

char lowerCase(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

bool areDigits(std::string_view text, int radix) {
  return std::ranges::all_of(text, [radix](char digit) {
    if (digit >= '0' && digit <= '9')
      return digit - '0' < radix;
    return lowerCase(digit) >= 'a' && lowerCase(digit) - 'a' + 10 < radix;
  });
}

bool spells(std::string_view text, std::string_view word) {
  return std::ranges::equal(text, word, {}, lowerCase);
}

bool startsWithSign(std::string_view text) {
  return text.starts_with('+') || text.starts_with('-');
}

Value parseDigits(std::string_view digits, int radix) {
  if (digits.empty() || !areDigits(digits, radix))
    return falseValue;
  int64_t number = 0;
  if (std::from_chars(digits.begin(), digits.end(), number, radix).ec == std::errc{})
    return integers::fromInt64(number);
  if (static_cast<double>(digits.size()) * std::log2(radix) > integers::maximumBits)
    return falseValue;
  return integers::callGmp(mpz_set_str, std::string(digits).c_str(), radix);
}

// digits [/ digits]
Value parseFraction(std::string_view text, int radix) {
  const size_t slash = text.find('/');
  const Value top = parseDigits(text.substr(0, slash), radix);
  if (slash == nowhere || !isTrue(top))
    return top;
  const Value bottom = parseDigits(text.substr(slash + 1), radix);
  return isTrue(bottom) && bottom != fixnum(0) ? makeRatio(top, bottom) : falseValue;
}

// [sign] digits. Saturates far beyond any exponent that matters.
std::optional<int64_t> parseExponent(std::string_view text) {
  constexpr int64_t limit = int64_t{1} << 48;
  const std::string_view digits = text.substr(startsWithSign(text) ? 1 : 0);
  if (digits.empty() || !areDigits(digits, 10))
    return std::nullopt;
  int64_t exponent = 0;
  for (const char digit : digits)
    exponent = std::min(exponent * 10 + (digit - '0'), limit);
  return text.starts_with('-') ? -exponent : exponent;
}

Value exactDecimal(std::string_view digits, int64_t scale) {
  const Value significand = parseDigits(digits, 10);
  if (!isTrue(significand))
    return falseValue;
  const Value factor = integers::power("string->number", fixnum(10), integers::magnitudeOf(scale));
  return scale < 0 ? makeRatio(significand, factor) : integers::multiply(significand, factor);
}

double inexactDecimal(std::string_view digits, int64_t scale) {
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  const std::string text = std::string(digits) + 'e' + std::to_string(scale);
  double number = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc{})
    return number;
  return std::ssize(digits) + scale > 0 ? HUGE_VAL : 0.0;
}

// digits [. digits] [marker exponent], where the digits on one side of the point may be absent.
Value parseDecimal(std::string_view text, Exactness exactness) {
  const size_t marker = text.find_first_of("esfdlESFDL");
  const std::string_view significand = text.substr(0, marker);
  const size_t point = significand.find('.');
  const std::string_view whole = significand.substr(0, point);
  const std::string_view fraction = point == nowhere ? "" : significand.substr(point + 1);
  if ((whole.empty() && fraction.empty()) || !areDigits(whole, 10) || !areDigits(fraction, 10))
    return falseValue;
  const std::optional<int64_t> exponent =
      marker == nowhere ? 0 : parseExponent(text.substr(marker + 1));
  if (!exponent)
    return falseValue;
  const std::string digits = std::string(whole).append(fraction);
  const int64_t scale = *exponent - std::ssize(fraction);
  if (exactness != Exactness::Exact)
    return flonum(inexactDecimal(digits, scale));
  return std::abs(*exponent) > maximumExactExponent ? falseValue : exactDecimal(digits, scale);
}

Value parseUnsignedReal(std::string_view text, Notation notation) {
  const Value rational = parseFraction(text, notation.radix);
  if (isTrue(rational))
    return notation.exactness == Exactness::Inexact ? flonum(toDouble(rational)) : rational;
  return notation.radix == 10 ? parseDecimal(text, notation.exactness) : falseValue;
}

Value parseReal(std::string_view text, Notation notation) {
  if (!startsWithSign(text))
    return parseUnsignedReal(text, notation);
  const std::string_view rest = text.substr(1);
  const bool allowsInexact = notation.exactness != Exactness::Exact;
  if (allowsInexact && spells(rest, "nan.0"))
    return flonum(NAN);
  const Value magnitude =
      allowsInexact && spells(rest, "inf.0") ? flonum(HUGE_VAL) : parseUnsignedReal(rest, notation);
  return isTrue(magnitude) && text.front() == '-' ? primitives::negate(magnitude) : magnitude;
}

// real @ real
Value parsePolar(std::string_view text, size_t separator, Notation notation) {
  const Value magnitude = parseReal(text.substr(0, separator), notation);
  const Value angle = parseReal(text.substr(separator + 1), notation);
  if (!isTrue(magnitude) || !isTrue(angle))
    return falseValue;
  const Value number = makePolar(magnitude, angle);
  if (notation.exactness != Exactness::Exact || isExact(number))
    return number;
  const double real = toDouble(realPart(number));
  const double imaginary = toDouble(imaginaryPart(number));
  if (!std::isfinite(real) || !std::isfinite(imaginary))
    return falseValue;
  return makeRectangular(exactFromDouble(real), exactFromDouble(imaginary));
}

// [real] sign [unsigned real], which is a rectangular number without its final i.
Value parseRectangular(std::string_view text, Notation notation) {
  size_t sign = text.find_last_of("+-");
  const bool followsMarker =
      notation.radix == 10 && sign != nowhere && sign > 0 && lowerCase(text[sign - 1]) >= 'a';
  if (followsMarker)
    sign = text.find_last_of("+-", sign - 1);
  if (sign == nowhere)
    return falseValue;
  std::string_view coefficient = text.substr(sign);
  if (coefficient.size() == 1)
    coefficient = coefficient == "-" ? "-1" : "1";
  const Value real = sign == 0 ? fixnum(0) : parseReal(text.substr(0, sign), notation);
  const Value imaginary = parseReal(coefficient, notation);
  return isTrue(real) && isTrue(imaginary) ? makeRectangular(real, imaginary) : falseValue;
}

Value parseComplex(std::string_view text, Notation notation) {
  if (const Value real = parseReal(text, notation); isTrue(real))
    return real;
  if (const size_t separator = text.find('@'); separator != nowhere)
    return parsePolar(text, separator, notation);
  if (text.ends_with('i') || text.ends_with('I'))
    return parseRectangular(text.substr(0, text.size() - 1), notation);
  return falseValue;
}

int radixOfPrefix(char letter) {
  switch (letter) {
  case 'b':
    return 2;
  case 'o':
    return 8;
  case 'd':
    return 10;
  case 'x':
    return 16;
  default:
    return 0;
  }
}

} // namespace

Value parseNumber(std::string_view text, int radix) {
  Notation notation{radix};
  bool hasRadix = false;
  for (; text.size() > 2 && text.front() == '#'; text.remove_prefix(2)) {
    const char letter = lowerCase(text[1]);
    if ((letter == 'e' || letter == 'i') && notation.exactness == Exactness::AsWritten)
      notation.exactness = letter == 'e' ? Exactness::Exact : Exactness::Inexact;
    else if (radixOfPrefix(letter) != 0 && !std::exchange(hasRadix, true))
      notation.radix = radixOfPrefix(letter);
    else
      return falseValue;
  }
  return parseComplex(text, notation);
}

} // namespace lispc
