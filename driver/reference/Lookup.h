// Documentation as plain text, for `lispc doc` and the REPL.
#pragma once

#include <string>

namespace lispc::reference {

/// The subject is a name, or a library such as "(srfi 1)". Raises a CompileError if there is none.
std::string lookUp(const std::string &subject);

/// A line for each library.
std::string listLibraries();

} // namespace lispc::reference
