// Finding the source files around the open ones.
#pragma once

#include "driver/lsp/analysis/Isolation.h"
#include "driver/lsp/analysis/Workspace.h"

namespace lispc::lsp {

struct SourceFiles {
  std::vector<std::string> paths;
  /// False if the folders hold too much to look through.
  bool isComplete = true;
};

/// The open documents and those beside them, and all in the workspace's folders and the search
/// path.
SourceFiles findSourceFiles(const Workspace &workspace);

/// The text of the open document, or else of the file. Empty if that is no source text.
std::string textOf(const Workspace &workspace, const std::string &path);

/// The file to expand in order to understand this one: the outermost that includes it, or itself.
std::string findRoot(const Workspace &workspace, const std::string &path,
                     const Isolation &isolation);

} // namespace lispc::lsp
