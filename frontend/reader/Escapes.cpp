// What follows a backslash in a string, or in a symbol between bars.
#include "frontend/reader/Scanner.h"
#include "runtime/core/Utf8.h"

#include <cctype>

namespace lispc {
namespace {

constexpr DiagnosticKind badEscape{"bad-escape", "{}"};

/// The escapes of one letter, and at the same positions the characters that they stand for.
struct ShortEscapes {
  std::optional<char> meaningOf(int letter) const {
    const size_t index = letters.find(static_cast<char>(letter));
    return index < letters.size() ? std::optional(meanings[index]) : std::nullopt;
  }

  std::string_view letters;
  std::string_view meanings;
};

constexpr ShortEscapes lispEscapes{R"(abtnr\"|')", "\a\b\t\n\r\\\"|'"};
constexpr ShortEscapes pythonEscapes{R"(abfnrtv\"')", "\a\b\f\n\r\t\v\\\"'"};

bool isBlankWithinLine(int byte) { return byte == ' ' || byte == '\t'; }

bool isOctalDigit(int byte) { return byte >= '0' && byte <= '7'; }

} // namespace

void Scanner::scanEscape(std::string &text, char closer) {
  const size_t start = position - 1;
  if (options.escapes == Escapes::Python)
    return scanPythonEscape(text, start);
  if (take(closer)) {
    text += closer;
  } else if (const std::optional<char> meaning = lispEscapes.meaningOf(peek())) {
    next();
    text += *meaning;
  } else if (peek() == 'x' || peek() == 'X') {
    scanHexEscape(text, static_cast<char>(next()), start);
  } else {
    scanLineContinuation(text, start);
  }
}

void Scanner::scanHexEscape(std::string &text, char letter, size_t start) {
  std::string digits;
  while (std::isxdigit(peek()) != 0)
    digits += static_cast<char>(next());
  if (const std::optional<char32_t> code = parseCharacterCode(digits); code && take(';'))
    appendUtf8(text, *code);
  else
    keepOrRefuse(text, letter + digits, start,
                 "\\x takes the hexadecimal number of a character, then a semicolon");
}

void Scanner::scanLineContinuation(std::string &text, size_t start) {
  std::string blanks;
  while (isBlankWithinLine(peek()))
    blanks += static_cast<char>(next());
  const bool hasReturn = take('\r');
  if (take('\n') || hasReturn) {
    while (isBlankWithinLine(peek()))
      next();
    return;
  }
  // The message underlines the offending character too.
  if (options.escapes == Escapes::Lisp)
    next();
  keepOrRefuse(text, blanks, start, "unknown escape; write \\\\ for a backslash");
}

/// For a backslash that starts no escape. `written` is what has been read after it.
void Scanner::keepOrRefuse(std::string &text, std::string_view written, size_t start,
                           const char *complaint) const {
  if (options.escapes == Escapes::Lisp)
    raiseCompileError(since(start), badEscape, {complaint});
  text.append("\\").append(written);
}

void Scanner::scanPythonEscape(std::string &text, size_t start) {
  if (isOctalDigit(peek()))
    return appendUtf8(text, scanOctal());
  const auto letter = static_cast<char>(next());
  if (const std::optional<char> meaning = pythonEscapes.meaningOf(letter))
    text += *meaning;
  else if (const size_t size = std::string_view("xuU").find(letter); size != std::string_view::npos)
    appendUtf8(text, scanFixedHex(letter, size_t{2} << size, start));
  else if (letter == 'N' && peek() == '{')
    raiseCompileError(
        since(start), badEscape,
        {"characters have no names here; write the character, or \\u and its number"});
  else if (letter != '\n')
    text += {'\\', letter};
}

char32_t Scanner::scanFixedHex(char letter, size_t digitCount, size_t start) {
  std::string digits;
  while (digits.size() < digitCount && std::isxdigit(peek()) != 0)
    digits += static_cast<char>(next());
  const std::optional<char32_t> code = parseCharacterCode(digits);
  if (!code || !isScalarValue(*code) || digits.size() < digitCount)
    raiseCompileError(since(start), badEscape,
                      {std::string{'\\', letter} + " takes the number of a character, in " +
                       std::to_string(digitCount) + " hexadecimal digits"});
  return *code;
}

char32_t Scanner::scanOctal() {
  constexpr size_t mostDigits = 3;
  char32_t code = 0;
  for (size_t count = 0; count < mostDigits && isOctalDigit(peek()); ++count)
    code = code * 8 + (next() - '0');
  return code;
}

} // namespace lispc
