#include "runtime/text/CharacterNames.h"

namespace lispc {
namespace {

struct CharacterName {
  std::string_view name;
  char32_t code;
};

constexpr CharacterName standardNames[] = {
    {"null", 0},      {"alarm", '\a'},  {"backspace", '\b'}, {"tab", '\t'},    {"newline", '\n'},
    {"return", '\r'}, {"escape", 0x1B}, {"space", ' '},      {"delete", 0x7F},
};

/// Found in older programs. They are read, and never written.
constexpr CharacterName otherNames[] = {
    {"nul", 0}, {"linefeed", '\n'}, {"page", '\f'}, {"altmode", 0x1B}, {"rubout", 0x7F},
};

} // namespace

std::optional<char32_t> characterNamed(std::string_view name) {
  for (const CharacterName &entry : standardNames)
    if (entry.name == name)
      return entry.code;
  for (const CharacterName &entry : otherNames)
    if (entry.name == name)
      return entry.code;
  return std::nullopt;
}

std::optional<std::string_view> nameOfCharacter(char32_t code) {
  for (const CharacterName &entry : standardNames)
    if (entry.code == code)
      return entry.name;
  return std::nullopt;
}

} // namespace lispc
