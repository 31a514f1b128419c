#include "runtime/numbers/NumberFormatter.h"

#include "runtime/numbers/Limbs.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/numbers/Tower.h"

#include <charconv>
#include <cmath>

namespace lispc {

using namespace numbers;

namespace {

// Flonums from 1e-7 up to 1e21 are written without an exponent.
constexpr int lowestPlainPoint = -6;
constexpr int highestPlainPoint = 21;

std::string formatInteger(Value integer, int radix) {
  if (!isFixnum(integer))
    return integers::formatBignum(integer, radix);
  char text[integers::limbBits];
  return {text, std::to_chars(text, std::end(text), fixnumValue(integer), radix).ptr};
}

std::string formatDecimal(double magnitude, int /*radix*/) {
  auto [digits, point] = shortestDigits(magnitude);
  const auto count = static_cast<int>(digits.size());
  if (point < lowestPlainPoint || point > highestPlainPoint) {
    digits.insert(1, count > 1 ? "." : ".0");
    return digits + (point > 0 ? "e+" : "e") + std::to_string(point - 1);
  }
  if (point <= 0)
    return "0." + std::string(-point, '0') + digits;
  if (point >= count)
    return digits + std::string(point - count, '0') + ".0";
  return digits.insert(point, ".");
}

std::string formatReal(Value real, Notation notation) {
  if (!isFlonum(real))
    return formatRational(real, notation.radix);
  const double number = flonumValue(real);
  if (std::isnan(number))
    return "+nan.0";
  if (std::isinf(number))
    return number < 0 ? "-inf.0" : "+inf.0";
  const std::string text = notation.formatMagnitude(std::fabs(number), notation.radix);
  return std::signbit(number) ? '-' + text : text;
}

std::string formatComplex(const Complex &number, Notation notation) {
  std::string text = number.real == fixnum(0) ? "" : formatReal(number.real, notation);
  const std::string imaginary = formatReal(number.imaginary, notation);
  if (number.imaginary == fixnum(1) || number.imaginary == fixnum(-1))
    return text + (isBelowZero(number.imaginary) ? "-i" : "+i");
  if (imaginary.front() != '-' && imaginary.front() != '+')
    text += '+';
  return text + imaginary + 'i';
}

} // namespace

std::string numbers::formatRational(Value rational, int radix) {
  if (!rational.is<Ratio>())
    return formatInteger(rational, radix);
  return formatInteger(numeratorOf(rational), radix) + '/' +
         formatInteger(denominatorOf(rational), radix);
}

std::string numbers::formatInNotation(Value number, Notation notation) {
  return number.is<Complex>() ? formatComplex(number.as<Complex>(), notation)
                              : formatReal(number, notation);
}

std::string formatNumber(Value number) { return formatInNotation(number, {10, formatDecimal}); }

} // namespace lispc
