// Characters, strings and symbols in the form that reads back.
#pragma once

#include <string>
#include <string_view>

namespace lispc {

void appendCharacterLiteral(std::string &text, char32_t code);
void appendStringLiteral(std::string &text, std::u32string_view characters);
/// Between bars if the bare name would read as something else.
void appendSymbolLiteral(std::string &text, std::string_view name);

} // namespace lispc
