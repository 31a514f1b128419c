// File names as people type them after :load.
#pragma once

#include <string>
#include <vector>

namespace lispc::repl {

/// Unless a file has just that name, `~/`, quotes and backslashes mean what they do in a shell.
std::string pathNamedBy(std::string_view operand);

/// For each file whose path starts with `path`, the rest of its name. A folder's ends in a slash.
std::vector<std::string> endingsOf(const std::string &path);

/// With a backslash before each character that pathNamedBy would not take as it is.
std::string escapePath(std::string_view text);

} // namespace lispc::repl
