// UTF-8, the encoding of source, symbols and ports. Strings hold whole code points.
//
// A name from the system, such as a file's, need not be UTF-8, and must go back as it came. Each
// stray byte in one becomes a character beyond Unicode, which is encoded as that byte again.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace lispc {

inline constexpr char32_t replacementCharacter = 0xFFFD;
inline constexpr size_t maximumUtf8Bytes = 4;
inline constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

constexpr bool isScalarValue(long long code) {
  return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

// UTF-16 has a high and a low surrogate for each character above U+FFFF.
constexpr bool isHighSurrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
constexpr bool isLowSurrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }
constexpr char32_t joinSurrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

/// The characters that stand for the stray bytes 0x80 to 0xFF.
inline constexpr char32_t firstStrayByte = 0x3FFF80;
inline constexpr char32_t lastStrayByte = 0x3FFFFF;

constexpr bool isStrayByte(long long code) {
  return code >= firstStrayByte && code <= lastStrayByte;
}

constexpr bool isCharacterCode(long long code) { return isScalarValue(code) || isStrayByte(code); }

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

/// Removes the first character or stray byte from `text`, which is not empty.
inline char32_t takeCharacterKeepingBytes(std::string_view &text) {
  const auto lead = static_cast<unsigned char>(text.front());
  char32_t code = lead;
  const size_t size = lead < 0x80 ? 1 : decodeUtf8(text, code);
  text.remove_prefix(size == 0 ? 1 : size);
  return size == 0 ? firstStrayByte + (lead - 0x80) : code;
}

/// The same, but a stray byte reads as U+FFFD.
inline char32_t takeCharacter(std::string_view &text) {
  const char32_t code = takeCharacterKeepingBytes(text);
  return isStrayByte(code) ? replacementCharacter : code;
}

} // namespace lispc
