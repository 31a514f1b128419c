// The text of Bombardo. A program that only parses data links this, and not the translator.
#include "frontend/dialects/bombardo/Bombardo.h"
#include "frontend/dialects/common/Numerals.h"
#include "frontend/dialects/reflective/support/Text.h"
#include "runtime/numbers/NumberText.h"

#include <charconv>

namespace lispc {
namespace {

/// A decimal integer must fit a long. Hexadecimal and binary ones may use the sign bit too.
std::optional<int64_t> parseLong(std::string_view token) {
  const bool isNegative = token.starts_with('-');
  token.remove_prefix(isNegative || token.starts_with('+') ? 1 : 0);
  int radix = 10;
  if (token.starts_with("0x") || token.starts_with("0b")) {
    radix = token[1] == 'x' ? 16 : 2;
    token.remove_prefix(2);
  }
  uint64_t magnitude = 0;
  const auto [end, error] = std::from_chars(token.begin(), token.end(), magnitude, radix);
  const uint64_t largest = radix != 10 ? UINT64_MAX : uint64_t{INT64_MAX} + (isNegative ? 1 : 0);
  if (error != std::errc() || end != token.end() || magnitude > largest)
    return std::nullopt;
  return static_cast<int64_t>(isNegative ? -magnitude : magnitude);
}

} // namespace

Value parseBombardoAtom(std::string_view token) {
  if (token == "true" || token == "#t" || token == "#T")
    return trueValue;
  if (token == "false" || token == "#f" || token == "#F")
    return falseValue;
  if (token == "null")
    return emptyList;
  if (const std::optional<int64_t> integer = parseLong(token))
    return fitsFixnum(*integer) ? fixnum(*integer) : parseNumber(std::to_string(*integer));
  return parseDoubleOrSymbol(token);
}

Value primitives::parseBombardo(Value text) { return reflective::parseText(text, bombardoSyntax); }

Value primitives::parseBombardoFile(Value path) {
  return reflective::parseFile(path, "bombardo", bombardoSyntax);
}

} // namespace lispc
