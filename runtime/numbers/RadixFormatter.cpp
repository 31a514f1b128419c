// Numbers in any radix. This is apart from the decimal formatter, since it takes arithmetic.
#include "runtime/numbers/NumberFormatter.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/numbers/Tower.h"

#include <cmath>

namespace lispc {

using namespace numbers;

namespace {

std::string formatExactValue(double magnitude, int radix) {
  return formatRational(exactFromDouble(magnitude), radix);
}

} // namespace

std::string formatNumber(Value number, int radix) {
  if (radix == 10)
    return formatNumber(number);
  std::string text = formatInNotation(number, {radix, formatExactValue});
  const bool showsExactness =
      isExact(number) || (isFlonum(number) && !std::isfinite(flonumValue(number)));
  if (!showsExactness)
    text.insert(0, "#i");
  return text;
}

} // namespace lispc
