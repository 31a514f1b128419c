// utf8proc knows categories, one-to-one case mappings and full case folding. The rest of what R7RS
// asks for is derived from those.
#include "runtime/text/Unicode.h"

#include "runtime/core/Utf8.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/OtherAlphabetic.h"
#include "runtime/text/OtherCased.h"
#include "runtime/text/Strings.h"

#include <utf8proc.h>

#include <algorithm>

namespace lispc {
namespace {

constexpr char32_t sharpS = 0xDF;
constexpr char32_t dottedCapitalI = 0x130;
constexpr char32_t capitalSigma = 0x3A3;
constexpr char32_t finalSigma = 0x3C2;

bool isAscii(char32_t code) { return code < 0x80; }
bool isBetween(char32_t code, char32_t first, char32_t last) {
  return code - first <= last - first;
}

utf8proc_category_t categoryOf(char32_t code) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(code));
}

char32_t toUpper(char32_t code) {
  if (isAscii(code))
    return isBetween(code, 'a', 'z') ? code - 'a' + 'A' : code;
  // utf8proc gives the capital sharp s, which Unicode does not.
  return code == sharpS ? code : utf8proc_toupper(static_cast<utf8proc_int32_t>(code));
}

char32_t toLower(char32_t code) {
  if (isAscii(code))
    return isBetween(code, 'A', 'Z') ? code - 'A' + 'a' : code;
  return utf8proc_tolower(static_cast<utf8proc_int32_t>(code));
}

/// One to three characters.
std::u32string fullFolding(char32_t code) {
  if (isAscii(code))
    return {toLower(code)};
  if (isStrayByte(code))
    return {code};
  utf8proc_int32_t folded[4];
  const auto count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code), folded,
                                             std::size(folded), UTF8PROC_CASEFOLD, nullptr);
  return {folded, folded + count};
}

char32_t simpleFolding(char32_t code) {
  if (isAscii(code))
    return toLower(code);
  const std::u32string folded = fullFolding(code);
  if (folded.size() == 1)
    return folded.front();
  return code == dottedCapitalI ? code : toLower(code);
}

/// The bounds are those of runs, in pairs.
bool isWithin(std::span<const char32_t> bounds, char32_t code) {
  return (std::ranges::upper_bound(bounds, code) - bounds.begin()) % 2 == 1;
}

bool isUpper(char32_t code) {
  if (isAscii(code))
    return isBetween(code, 'A', 'Z');
  return categoryOf(code) == UTF8PROC_CATEGORY_LU || isWithin(otherUppercaseBounds, code);
}

bool isLower(char32_t code) {
  if (isAscii(code))
    return isBetween(code, 'a', 'z');
  return categoryOf(code) == UTF8PROC_CATEGORY_LL || isWithin(otherLowercaseBounds, code);
}

bool isCased(char32_t code) {
  return isUpper(code) || isLower(code) || categoryOf(code) == UTF8PROC_CATEGORY_LT;
}

bool isAlphabetic(char32_t code) {
  if (isAscii(code))
    return isBetween(toLower(code), 'a', 'z');
  switch (categoryOf(code)) {
  case UTF8PROC_CATEGORY_LM:
  case UTF8PROC_CATEGORY_LO:
  case UTF8PROC_CATEGORY_NL:
    return true;
  default:
    return isCased(code) || isWithin(otherAlphabeticBounds, code);
  }
}

bool isCaseIgnorable(char32_t code) {
  switch (categoryOf(code)) {
  case UTF8PROC_CATEGORY_MN:
  case UTF8PROC_CATEGORY_ME:
  case UTF8PROC_CATEGORY_CF:
  case UTF8PROC_CATEGORY_LM:
  case UTF8PROC_CATEGORY_SK:
    return true;
  default:
    return std::u32string_view(U"'.:·‘’").find(code) != std::u32string_view::npos;
  }
}

template <class Iterator> bool leadsToCasedLetter(Iterator next, const Iterator &end) {
  next = std::find_if_not(next, end, isCaseIgnorable);
  return next != end && isCased(*next);
}

bool endsWord(std::u32string_view text, size_t index) {
  return leadsToCasedLetter(std::make_reverse_iterator(text.begin() + index), text.rend()) &&
         !leadsToCasedLetter(text.begin() + index + 1, text.end());
}

void appendUppercase(std::u32string &result, char32_t code) {
  // A letter with no single capital, such as a ligature, takes the capitals of its folding.
  if (!isAscii(code) && !isUpper(code)) {
    const std::u32string parts = fullFolding(code);
    if (parts.size() > 1) {
      std::ranges::transform(parts, std::back_inserter(result), toUpper);
      return;
    }
  }
  result += toUpper(code);
}

bool isDecimalDigit(char32_t code) { return categoryOf(code) == UTF8PROC_CATEGORY_ND; }

} // namespace

std::string foldCase(std::string_view text) {
  std::string folded;
  while (!text.empty())
    for (const char32_t code : fullFolding(takeCharacter(text)))
      appendUtf8(folded, code);
  return folded;
}

namespace primitives {

Value isAlphabeticCharacter(Value code) { return boolean(isAlphabetic(characterValue(code))); }
Value isUpperCaseCharacter(Value code) { return boolean(isUpper(characterValue(code))); }
Value isLowerCaseCharacter(Value code) { return boolean(isLower(characterValue(code))); }
Value isWhitespaceCharacter(Value code) { return boolean(isWhitespace(characterValue(code))); }

Value digitValue(Value digit) {
  const char32_t code = characterValue(digit);
  if (isAscii(code))
    return isBetween(code, '0', '9') ? fixnum(code - '0') : falseValue;
  if (!isDecimalDigit(code))
    return falseValue;
  // Digits come in runs from zero to nine, and some runs are adjacent.
  char32_t first = code;
  while (isDecimalDigit(first - 1))
    --first;
  return fixnum((code - first) % 10);
}

Value upcaseCharacter(Value code) { return character(toUpper(characterValue(code))); }
Value downcaseCharacter(Value code) { return character(toLower(characterValue(code))); }
Value foldcaseCharacter(Value code) { return character(simpleFolding(characterValue(code))); }

Value titlecaseCharacter(Value code) {
  const char32_t letter = characterValue(code);
  return letter == sharpS ? code
                          : character(utf8proc_totitle(static_cast<utf8proc_int32_t>(letter)));
}

Value characterCategory(Value code) {
  return fixnum(utf8proc_category(static_cast<utf8proc_int32_t>(characterValue(code))));
}

Value upcaseString(Value string) {
  std::u32string result;
  for (const char32_t code : charactersOf(string))
    appendUppercase(result, code);
  return toString(result);
}

Value downcaseString(Value string) {
  const std::u32string_view text = charactersOf(string);
  std::u32string result;
  for (size_t index = 0; index < text.size(); ++index) {
    const char32_t code = text[index];
    if (code == dottedCapitalI)
      result += fullFolding(code);
    else
      result += code == capitalSigma && endsWord(text, index) ? finalSigma : toLower(code);
  }
  return toString(result);
}

Value foldcaseString(Value string) {
  std::u32string result;
  for (const char32_t code : charactersOf(string))
    result += fullFolding(code);
  return toString(result);
}

} // namespace primitives
} // namespace lispc
