// Unicode properties and case mapping. All but isWhitespace bring utf8proc's tables into a program.
#pragma once

#include <string>
#include <string_view>

namespace lispc {

/// The White_Space property.
constexpr bool isWhitespace(char32_t code) {
  if (code < 0x80)
    return code == ' ' || (code >= '\t' && code <= '\r');
  return code == 0x85 || code == 0xA0 || code == 0x1680 || (code >= 0x2000 && code <= 0x200A) ||
         code == 0x2028 || code == 0x2029 || code == 0x202F || code == 0x205F || code == 0x3000;
}

/// Full case folding of UTF-8 text.
std::string foldCase(std::string_view text);

} // namespace lispc
