// Going to the definition of a name, a library or an included file.
#include "driver/lsp/features/Features.h"

namespace lispc::lsp {
namespace {

/// Whether the cursor stands in a copy of the text.
bool standsIn(SourceLocation cursor, std::string_view text) {
  const size_t start = fileAt(cursor)->text.rfind(text, cursor.offset);
  return !text.empty() && start != std::string_view::npos && cursor.offset < start + text.size();
}

/// Only the first import of a library reads its file, so others are found by their text.
SourceLocation findLibraryOrFile(const Analysis &analysis, SourceLocation cursor) {
  for (const auto &[name, definition] : analysis.recording.libraries)
    if (expansionAt(name.location) == nullptr && standsIn(cursor, textAt(name.location)))
      return analysis.sources.normalize(name.location);
  SourceLocation found;
  for (const auto &[file, request] : analysis.sources.loads)
    if (standsIn(cursor, textAt(request)) &&
        (!found || analysis.sources.normalize(request).holds(cursor)))
      found = file->locate(0, 0);
  return found;
}

json::Value definitionsAt(Analysis &analysis, SourceLocation cursor) {
  const std::span<const Occurrence> occurrences = analysis.index().at(cursor);
  std::set<SourceLocation> places;
  for (const Occurrence &occurrence : occurrences)
    if (occurrence.entity != nullptr)
      places.insert(occurrence.entity->definition);
  if (occurrences.empty() && cursor)
    places.insert(findLibraryOrFile(analysis, cursor));
  json::Array locations;
  for (const SourceLocation place : places)
    if (place)
      locations.push_back(analysis.sources.describe(place));
  return locations;
}

} // namespace

json::Value findDefinition(const Question &question) { return question.examine(definitionsAt); }

} // namespace lispc::lsp
