#include "frontend/library/Catalogue.h"

#include "frontend/library/EmbeddedFiles.h"
#include "frontend/reader/Reader.h"

#include <algorithm>
#include <charconv>

namespace lispc {
namespace {

constexpr std::string_view standardFolder = "lisp/libraries/";
constexpr std::string_view srfiFolder = "lisp/libraries/srfi/";
constexpr std::string_view libraryExtension = ".sld";

constexpr LibraryAlias aliases[] = {
    {"scheme/bitwise", "srfi/151"},    {"scheme/box", "srfi/111"},
    {"scheme/charset", "srfi/14"},     {"scheme/comparator", "srfi/128"},
    {"scheme/division", "srfi/141"},   {"scheme/fixnum", "srfi/143"},
    {"scheme/flonum", "srfi/144"},     {"scheme/generator", "srfi/158"},
    {"scheme/hash-table", "srfi/125"}, {"scheme/list", "srfi/1"},
    {"scheme/list-queue", "srfi/117"}, {"scheme/mapping", "srfi/146"},
    {"scheme/regex", "srfi/115"},      {"scheme/mapping/hash", "srfi/146/hash"},
    {"scheme/set", "srfi/113"},        {"scheme/sort", "srfi/132"},
    {"scheme/stream", "srfi/41"},      {"scheme/vector", "srfi/133"},
};

// The first release used the libraries in these two lists whatever files a program had, so they
// must keep winning. Any other may be one that a program has long brought along itself.
constexpr std::string_view firstSrfis[] = {"srfi/1",  "srfi/2",  "srfi/8",  "srfi/26",
                                           "srfi/27", "srfi/28", "srfi/69", "srfi/151"};
constexpr std::string_view firstAdditions[] = {"lispc/base",   "lispc/foreign", "lispc/io",
                                               "lispc/list",   "lispc/math",    "lispc/string",
                                               "lispc/system", "lispc/table"};

/// -1 for a file of any other library.
int srfiNumberOf(std::string_view path) {
  int number = -1;
  if (path.starts_with(srfiFolder))
    std::from_chars(&path[srfiFolder.size()], path.data() + path.size(), number);
  return number;
}

auto rankOf(const CatalogueEntry &entry) {
  const std::string_view path = entry.file->path;
  return std::tuple(srfiNumberOf(path), path.ends_with("/r5rs.sld"),
                    path.find("/lispc/") != std::string_view::npos, path);
}

// (define-library name ... (export name-or-renaming ...) ...)
CatalogueEntry describe(const SourceFile &file) {
  const Forms parts = readAll(file, {}).at(0).elements();
  CatalogueEntry entry{parts.at(1).datum, &file};
  for (const Form &declaration : FormSpan(parts).subspan(2))
    if (declaration.first().isSymbol("export"))
      for (const Form &item : declaration.rest().elements())
        entry.exportedNames.push_back(item.isPair() ? item.elements().back().datum : item.datum);
  return entry;
}

HeapVector<CatalogueEntry> readCatalogue() {
  HeapVector<CatalogueEntry> entries;
  for (const EmbeddedFile &file : embeddedFiles())
    if (file.path.starts_with(standardFolder))
      entries.push_back(describe(*findBuiltInFile(file.path)));
  std::ranges::sort(entries, {}, rankOf);
  return entries;
}

const LibraryAlias *findAlias(std::string_view path) {
  const auto *found = std::ranges::find(aliases, path, &LibraryAlias::alias);
  return found != std::end(aliases) ? found : nullptr;
}

} // namespace

const HeapVector<CatalogueEntry> &catalogue() {
  static const HeapVector<CatalogueEntry> entries = readCatalogue();
  return entries;
}

const CatalogueEntry *findExporter(Value name) {
  static HeapMap<Value, const CatalogueEntry *> exporters;
  if (exporters.empty())
    for (const CatalogueEntry &entry : catalogue())
      for (const Value exported : entry.exportedNames)
        exporters.try_emplace(exported, &entry);
  const auto found = exporters.find(name);
  return found != exporters.end() ? found->second : nullptr;
}

const SourceFile *findLibraryFile(std::string_view path) {
  const LibraryAlias *alias = findAlias(path);
  const std::string name =
      std::string(alias != nullptr ? alias->original : path).append(libraryExtension);
  const SourceFile *file = findBuiltInFile(std::string(standardFolder) + name);
  return file != nullptr ? file : findBuiltInFile(name);
}

std::span<const LibraryAlias> libraryAliases() { return aliases; }

std::vector<int> srfiNumbers() {
  std::vector<int> numbers;
  for (const EmbeddedFile &file : embeddedFiles())
    if (const int number = srfiNumberOf(file.path);
        number >= 0 && std::ranges::count(numbers, number) == 0)
      numbers.push_back(number);
  std::ranges::sort(numbers);
  return numbers;
}

OwnFile treatmentOfOwnFile(std::string_view path) {
  if (std::ranges::count(firstSrfis, path) > 0)
    return OwnFile::IsHiddenWithWarning;
  const bool isLater =
      path.starts_with("srfi/") || findAlias(path) != nullptr ||
      (path.starts_with("lispc/") && std::ranges::count(firstAdditions, path) == 0);
  return isLater ? OwnFile::IsUsed : OwnFile::IsHidden;
}

} // namespace lispc
