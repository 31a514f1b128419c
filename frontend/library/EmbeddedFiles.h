// The text of runtime/lib, which EmbedFiles.cmake builds into the compiler.
#pragma once

#include "frontend/source/Source.h"

namespace lispc {

struct EmbeddedFile {
  /// Relative to runtime/lib.
  std::string_view path;
  std::string_view text;
};

/// The default language's files that are read only when a library includes them. Every compilation
/// reads the others.
inline constexpr std::string_view onDemandFolder = "lisp/on-demand/";

/// Sorted by path.
std::span<const EmbeddedFile> embeddedFiles();

/// One of them as source, by its path. Null if there is none.
const SourceFile *findBuiltInFile(std::string_view path);

} // namespace lispc
