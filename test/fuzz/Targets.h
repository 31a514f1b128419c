// What the fuzzers run: the reader, and the expander of each language.
#pragma once

#include <functional>
#include <string>

namespace lispc::fuzz {

/// Takes any bytes, and returns the diagnostics for them. A fault ends the process.
using Target = std::function<std::string(std::string_view input)>;

/// The name is "reader" or that of a language. Any other ends the process with a message.
Target targetNamed(std::string_view name);

} // namespace lispc::fuzz
