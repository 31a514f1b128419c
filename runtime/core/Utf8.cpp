// utf8proc has both conversions, but linking them brings its 300 kB of tables into every program.
#include "runtime/core/Utf8.h"

#include <bit>

namespace lispc {
namespace {

constexpr unsigned continuationBits = 6;

size_t encodedSize(char32_t code) {
  if (code < 0x80 || isStrayByte(code))
    return 1;
  if (code < 0x800)
    return 2;
  return code < 0x10000 ? 3 : 4;
}

} // namespace

size_t encodeUtf8(char32_t code, char *bytes) {
  constexpr unsigned char leadMarks[] = {0, 0, 0xC0, 0xE0, 0xF0};
  const size_t size = encodedSize(code);
  for (size_t index = size - 1; index > 0; --index) {
    bytes[index] = static_cast<char>(0x80 | (code & 0x3F));
    code >>= continuationBits;
  }
  bytes[0] = static_cast<char>(leadMarks[size] | code);
  return size;
}

size_t decodeUtf8(std::string_view text, char32_t &code) {
  const auto lead = static_cast<unsigned char>(text.front());
  const size_t size = std::countl_one(lead);
  code = lead & (0x7FU >> size);
  if (size == 0)
    return 1;
  if (size == 1 || size > maximumUtf8Bytes || size > text.size())
    return 0;
  for (const char byte : text.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80)
      return 0;
    code = code << continuationBits | (byte & 0x3F);
  }
  return isScalarValue(code) && encodedSize(code) == size ? size : 0;
}

} // namespace lispc
