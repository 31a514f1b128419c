// UTF-8, the encoding of source, symbols and ports. Strings hold whole code points.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lispc {

inline constexpr char32_t replacementCharacter = 0xFFFD;
inline constexpr size_t maximumUtf8Bytes = 4;

constexpr bool isScalarValue(long long code) {
  return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

/// Writes up to maximumUtf8Bytes bytes, and returns how many.
size_t encodeUtf8(char32_t code, char *bytes);

/// Reads the character that starts `text`, and returns its size in bytes, or zero if it is invalid.
size_t decodeUtf8(std::string_view text, char32_t &code);

inline void appendUtf8(std::string &text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  char bytes[maximumUtf8Bytes];
  text.append(bytes, encodeUtf8(code, bytes));
}

/// Removes the first character from `text`, which is not empty. A stray byte reads as U+FFFD.
inline char32_t takeCharacter(std::string_view &text) {
  char32_t code = static_cast<unsigned char>(text.front());
  const size_t size = code < 0x80 ? 1 : decodeUtf8(text, code);
  text.remove_prefix(size == 0 ? 1 : size);
  return size == 0 ? replacementCharacter : code;
}

} // namespace lispc
