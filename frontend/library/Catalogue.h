// What the default language's built-in libraries are called and what they export, as far as their
// files show it without being expanded.
#pragma once

#include "frontend/reader/Form.h"

namespace lispc {

struct CatalogueEntry {
  /// Such as (srfi 1).
  Value name;
  const SourceFile *file;
  HeapVector<Value> exportedNames;
};

/// In the order in which they are offered for a name: the standard's, lispc's, then SRFIs by
/// number.
const HeapVector<CatalogueEntry> &catalogue();

/// The first library that exports the name, or null.
const CatalogueEntry *findExporter(Value name);

/// The file of a built-in library, by a path such as "srfi/1". Null if there is none. A dialect's
/// library, NAME/library, counts too.
const SourceFile *findLibraryFile(std::string_view path);

/// Another name for a library. Both are paths.
struct LibraryAlias {
  std::string_view alias;
  std::string_view original;
};

/// The names that R7RS-large gives to SRFIs.
std::span<const LibraryAlias> libraryAliases();

/// The numbers of the SRFIs that have a library, in order.
std::vector<int> srfiNumbers();

/// What happens when a program has a file of its own under the path of a built-in library.
enum class OwnFile : uint8_t { IsUsed, IsHiddenWithWarning, IsHidden };

OwnFile treatmentOfOwnFile(std::string_view path);

} // namespace lispc
