#include "runtime/numbers/Limbs.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/numbers/Tower.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>

namespace lispc {

using namespace numbers;

namespace {

// Flonums from 1e-7 up to 1e21 are written without an exponent.
constexpr int lowestPlainPoint = -6;
constexpr int highestPlainPoint = 21;

std::string formatInteger(Value integer, int radix) {
  if (isFixnum(integer)) {
    char text[integers::limbBits];
    return {text, std::to_chars(text, std::end(text), fixnumValue(integer), radix).ptr};
  }
  integers::guardGmpAllocation();
  const integers::IntegerView view(integer);
  std::string text(mpz_sizeinbase(view, radix) + 2, '\0');
  text.resize(std::strlen(mpz_get_str(text.data(), radix, view)));
  return text;
}

std::string formatRational(Value rational, int radix) {
  if (!rational.is<Ratio>())
    return formatInteger(rational, radix);
  return formatInteger(numeratorOf(rational), radix) + '/' +
         formatInteger(denominatorOf(rational), radix);
}

std::string formatDecimal(double magnitude) {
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

std::string formatReal(Value real, int radix) {
  if (!isFlonum(real))
    return formatRational(real, radix);
  const double number = flonumValue(real);
  if (std::isnan(number))
    return "+nan.0";
  if (std::isinf(number))
    return number < 0 ? "-inf.0" : "+inf.0";
  const double magnitude = std::fabs(number);
  const std::string text =
      radix == 10 ? formatDecimal(magnitude) : formatRational(exactFromDouble(magnitude), radix);
  return std::signbit(number) ? '-' + text : text;
}

std::string formatComplex(const Complex &number, int radix) {
  std::string text = number.real == fixnum(0) ? "" : formatReal(number.real, radix);
  const std::string imaginary = formatReal(number.imaginary, radix);
  if (number.imaginary == fixnum(1) || number.imaginary == fixnum(-1))
    return text + (isBelowZero(number.imaginary) ? "-i" : "+i");
  if (imaginary.front() != '-' && imaginary.front() != '+')
    text += '+';
  return text + imaginary + 'i';
}

} // namespace

DecimalDigits shortestDigits(double number) {
  char text[32];
  char *end =
      std::to_chars(text, std::end(text), std::fabs(number), std::chars_format::scientific).ptr;
  char *marker = std::find(text, end, 'e');
  int exponent = 0;
  std::from_chars(marker + (marker[1] == '+' ? 2 : 1), end, exponent);
  return {{text, std::remove(text, marker, '.')}, exponent + 1};
}

std::string formatNumber(Value number, int radix) {
  std::string text =
      number.is<Complex>() ? formatComplex(number.as<Complex>(), radix) : formatReal(number, radix);
  const bool showsExactness =
      radix == 10 || isExact(number) || (isFlonum(number) && !std::isfinite(flonumValue(number)));
  if (!showsExactness)
    text.insert(0, "#i");
  return text;
}

} // namespace lispc
