#include "runtime/io/Escapes.h"

#include "runtime/core/Utf8.h"
#include "runtime/text/CharacterNames.h"
#include "runtime/text/Unicode.h"

#include <algorithm>
#include <charconv>
#include <cstdint>

namespace lispc {
namespace {

/// Controls, the byte-order mark, stray bytes, and all white space but the plain space.
bool isInvisible(char32_t code) {
  if (code < 0x7F)
    return code < ' ';
  return code < 0xA0 || code == 0xFEFF || isStrayByte(code) || isWhitespace(code);
}

void appendHexadecimal(std::string &text, uint32_t code) {
  char digits[8];
  text += 'x';
  text.append(digits, std::to_chars(digits, std::end(digits), code, 16).ptr);
}

void appendEscaped(std::string &text, char32_t code, char32_t delimiter) {
  constexpr std::u32string_view controls = U"\a\b\t\n\r";
  constexpr std::string_view mnemonics = "abtnr";
  if (!isInvisible(code)) {
    if (code == delimiter || code == '\\')
      text += '\\';
    appendUtf8(text, code);
    return;
  }
  text += '\\';
  if (const size_t index = controls.find(code); index != std::u32string_view::npos) {
    text += mnemonics[index];
    return;
  }
  appendHexadecimal(text, code);
  text += ';';
}

bool startsWithIgnoringCase(std::string_view text, std::string_view prefix) {
  const auto matches = [](char letter, char lower) {
    return letter == lower || (letter >= 'A' && letter <= 'Z' && letter - 'A' == lower - 'a');
  };
  return std::ranges::equal(text.substr(0, prefix.size()), prefix, matches);
}

bool startsLikeNumber(std::string_view name) {
  if (name.starts_with('+') || name.starts_with('-')) {
    name.remove_prefix(1);
    if (name == "i" || name == "I" || startsWithIgnoringCase(name, "inf.0") ||
        startsWithIgnoringCase(name, "nan.0"))
      return true;
  }
  if (name.starts_with('.'))
    name.remove_prefix(1);
  return !name.empty() && name.front() >= '0' && name.front() <= '9';
}

bool needsBars(std::string_view name) {
  constexpr std::u32string_view punctuation = U" ()[]{}\"';`,|\\";
  if (name.empty() || name == "." || name.front() == '#' || startsLikeNumber(name))
    return true;
  while (!name.empty()) {
    const char32_t code = takeCharacterKeepingBytes(name);
    const bool isPlainLetter = code >= 'a' && code <= 'z';
    if (!isPlainLetter &&
        (isInvisible(code) || punctuation.find(code) != std::u32string_view::npos))
      return true;
  }
  return false;
}

} // namespace

void appendCharacterLiteral(std::string &text, char32_t code) {
  text += "#\\";
  if (const auto name = nameOfCharacter(code))
    text += *name;
  else if (isInvisible(code))
    appendHexadecimal(text, code);
  else
    appendUtf8(text, code);
}

void appendStringLiteral(std::string &text, std::u32string_view characters) {
  text += '"';
  for (const char32_t code : characters)
    appendEscaped(text, code, '"');
  text += '"';
}

void appendSymbolLiteral(std::string &text, std::string_view name) {
  if (!needsBars(name)) {
    text += name;
    return;
  }
  text += '|';
  while (!name.empty())
    appendEscaped(text, takeCharacterKeepingBytes(name), '|');
  text += '|';
}

} // namespace lispc
