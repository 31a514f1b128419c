#pragma once

#include <map>
#include <string>

namespace lispc::reference {

/// The reference in Markdown, by the names of its files: an index, and a page for each library.
std::map<std::string, std::string> referencePages();

} // namespace lispc::reference
