// The text of LispXS. A program that only reads data links this, and not the translator.
#include "frontend/dialects/common/Numerals.h"
#include "frontend/dialects/lispxs/Lispxs.h"
#include "frontend/dialects/reflective/support/Text.h"

namespace lispc {

Value parseLispxsAtom(std::string_view token) {
  const size_t slash = token.find('/');
  if (slash == std::string_view::npos || slash == 0 || slash + 1 == token.size())
    return parseDoubleOrSymbol(token);
  const Value dividend = parseDoubleOrSymbol(token.substr(0, slash));
  const Value divisor = parseDoubleOrSymbol(token.substr(slash + 1));
  if (!isFlonum(dividend) || !isFlonum(divisor) || flonumValue(divisor) == 0)
    return intern(token);
  return flonum(flonumValue(dividend) / flonumValue(divisor));
}

Value primitives::parseLispxs(Value text) { return reflective::parseText(text, lispxsSyntax); }

Value primitives::parseLispxsFile(Value path) {
  return reflective::parseFile(path, "lispxs", lispxsSyntax);
}

} // namespace lispc
