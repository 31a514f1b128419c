// The text of runtime/lib, which EmbedLibrary.cmake builds into the compiler.
#pragma once

#include <span>
#include <string_view>

namespace lispc {

struct EmbeddedFile {
  /// Relative to runtime/lib.
  std::string_view path;
  std::string_view text;
};

/// Sorted by path.
std::span<const EmbeddedFile> embeddedFiles();

} // namespace lispc
