// Completing the name of a library, in an import.
#pragma once

#include "driver/lsp/analysis/Analysis.h"

namespace lispc::lsp {

/// What could stand in the token's place, among the built-in libraries and the files of the search
/// path. Nothing if the token is no part of an imported library's name.
std::optional<std::set<std::string>> findLibraryNameParts(const Analysis &analysis,
                                                          SourceLocation token);

} // namespace lispc::lsp
