// One expansion of a file with all that it imports, as `lispc check` makes it.
#pragma once

#include "driver/lsp/analysis/Index.h"

namespace lispc::lsp {

enum class Depth : uint8_t { Diagnostics, Names };

/// It runs the file's macros, so only an Isolation's work may make one. It must live on the stack.
class Analysis {
public:
  Analysis(const Workspace &workspace, const std::string &root, Depth depth);
  Analysis(const Analysis &) = delete;

  /// Needs Depth::Names.
  Index &index();

  const Workspace &workspace;
  Sources sources;
  Recording recording;
  std::vector<Diagnostic> diagnostics;

private:
  Session session;
  Index *madeIndex = nullptr;
};

/// Loads the built-ins, so that each copy of the process has them.
void prepareForAnalyses();

} // namespace lispc::lsp
