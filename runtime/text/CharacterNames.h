// The characters that are written by name, as in #\space.
#pragma once

#include <optional>
#include <string_view>

namespace lispc {

std::optional<char32_t> characterNamed(std::string_view name);

/// The name that R7RS gives the character.
std::optional<std::string_view> nameOfCharacter(char32_t code);

} // namespace lispc
