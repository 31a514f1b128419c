// number->string and string->number.
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/primitives/Functions.h"

namespace lispc::primitives {

namespace {

int checkedRadix(std::string_view who, Value radix) {
  if (!isFixnum(radix) || fixnumValue(radix) < 2 || fixnumValue(radix) > 36)
    raiseWrongType(who, "a radix from 2 to 36", radix);
  return static_cast<int>(fixnumValue(radix));
}

} // namespace

Value numberToString(Value number, Value radix) {
  return makeString(formatNumber(number, checkedRadix("number->string", radix)));
}

Value flonumDigits(Value number) {
  const auto [digits, point] = shortestDigits(flonumValue(number));
  return cons(makeString(digits), fixnum(point));
}

Value stringToNumber(Value text, Value radix) {
  const int base = checkedRadix("string->number", radix);
  return parseNumber(toUtf8(text), base);
}

} // namespace lispc::primitives
