// The text of runtime/lib, which EmbedLibrary.cmake builds into the compiler.
#pragma once

#include "frontend/source/Source.h"

namespace lispc {

struct EmbeddedFile {
  /// Relative to runtime/lib.
  std::string_view path;
  std::string_view text;
};

/// Sorted by path.
std::span<const EmbeddedFile> embeddedFiles();

/// One of them as source, by its path. Null if there is none.
const SourceFile *findBuiltInFile(std::string_view path);

} // namespace lispc
