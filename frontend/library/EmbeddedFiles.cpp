#include "frontend/library/EmbeddedFiles.h"

#include <algorithm>

namespace lispc {

const SourceFile *findBuiltInFile(std::string_view path) {
  const auto files = embeddedFiles();
  const auto file = std::ranges::find(files, path, &EmbeddedFile::path);
  if (file == files.end())
    return nullptr;
  static HeapMap<std::string_view, const SourceFile *> registered;
  const SourceFile *&source = registered[file->path];
  if (source == nullptr)
    source = create<SourceFile>(file->path, file->text, true);
  return source;
}

} // namespace lispc
