#include "frontend/library/EmbeddedFiles.h"

#include <algorithm>
#include <unordered_map>

namespace lispc {

const SourceFile *findBuiltInFile(std::string_view path) {
  const auto files = embeddedFiles();
  const auto file = std::ranges::find(files, path, &EmbeddedFile::path);
  if (file == files.end())
    return nullptr;
  static std::unordered_map<std::string_view, const SourceFile *> registered;
  const SourceFile *&source = registered[file->path];
  if (source == nullptr)
    source = &addSourceFile(std::string(path), std::string(file->text), true);
  return source;
}

} // namespace lispc
