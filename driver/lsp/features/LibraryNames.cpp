#include "driver/lsp/features/LibraryNames.h"

#include "frontend/library/Catalogue.h"
#include "frontend/library/Unit.h"
#include "runtime/io/Printer.h"

#include <algorithm>
#include <filesystem>

namespace lispc::lsp {
namespace {

namespace fs = std::filesystem;
using Parts = std::set<std::string>;

/// Here and below, `start` is the parts before the cursor, each followed by a slash.
void addNextPart(Parts &parts, std::string_view start, std::string_view path) {
  if (path.starts_with(start))
    parts.emplace(path.substr(start.size(), path.find('/', start.size()) - start.size()));
}

void addBuiltInParts(Parts &parts, const std::string &start) {
  for (const CatalogueEntry &library : catalogue()) {
    std::string path = toText(library.name, PrintMode::Display);
    std::ranges::replace(path, ' ', '/');
    addNextPart(parts, start, std::string_view(path).substr(1, path.size() - 2));
  }
  for (const LibraryAlias &other : libraryAliases())
    addNextPart(parts, start, other.alias);
}

void addEntriesOf(Parts &parts, const fs::path &folder) {
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    const fs::path name = entry->path().filename();
    std::error_code ignored;
    if (name.native().starts_with('.'))
      continue;
    if (entry->is_directory(ignored))
      parts.insert(name);
    else if (std::ranges::count(sourceExtensions(), name.extension().native()) > 0)
      parts.insert(name.stem());
  }
}

Parts findPartsAfter(const std::string &start) {
  Parts parts;
  addBuiltInParts(parts, start);
  for (const std::string &folder : Session::current().options.searchPath)
    addEntriesOf(parts, folder + start);
  return parts;
}

} // namespace

std::optional<Parts> findLibraryNameParts(const Analysis &analysis, SourceLocation token) {
  for (const Form &name : analysis.recording.imports) {
    std::string start;
    for (const Form &part : name.elements()) {
      if (analysis.sources.normalize(part.location) == token)
        return findPartsAfter(start);
      start += toText(part.datum, PrintMode::Display) + "/";
    }
  }
  return std::nullopt;
}

} // namespace lispc::lsp
