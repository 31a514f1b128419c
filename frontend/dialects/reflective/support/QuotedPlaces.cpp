#include "frontend/dialects/reflective/support/QuotedPlaces.h"

#include "frontend/dialects/reflective/support/Primitives.h"
#include "frontend/expander/Session.h"
#include "frontend/source/FrontendScope.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

constexpr int columnBits = 30;

Value pack(const Site &site) { return fixnum(int64_t{site.line} << columnBits | site.column); }

LineAndColumn unpack(Value packed) {
  const size_t bits = toIndex(packed);
  return {static_cast<uint32_t>(bits >> columnBits),
          static_cast<uint32_t>(bits % (size_t{1} << columnBits))};
}

using PlacedLists = HeapVector<std::pair<Value, LineAndColumn>>;

/// Makes a stand-in for the source file, whose text the program does not hold. Its lines are blank,
/// and just long enough for each list to have its line and column.
const SourceFile &makeBlankFile(std::string_view path, const PlacedLists &lists) {
  std::vector<uint32_t> widths;
  for (const auto &[list, position] : lists) {
    widths.resize(std::max<size_t>(widths.size(), position.line));
    widths[position.line - 1] = std::max(widths[position.line - 1], position.column);
  }
  std::string text;
  for (const uint32_t width : widths)
    text.append(width, ' ').append("\n");
  return makeSourceFile(path, text);
}

class Registry {
public:
  SourceLocation find(Value list) {
    for (; !unread.empty(); unread.pop_back())
      read(unread.back().as<Vector>().elements());
    const auto found = places.find(list);
    return found != places.end() ? found->second : SourceLocation{};
  }

  HeapVector<Value> unread;

private:
  void read(std::span<const Value> entries) {
    HeapMap<Value, PlacedLists> listsByPath;
    PlacedLists *lists = nullptr;
    for (size_t index = 0; index < entries.size(); ++index) {
      if (const Value entry = entries[index]; entry.is<String>())
        lists = &listsByPath[intern(toUtf8(entry))];
      else if (lists != nullptr)
        lists->emplace_back(entry, unpack(entries[++index]));
    }
    for (const auto &[path, placed] : listsByPath)
      add(makeBlankFile(symbolName(path), placed), placed);
  }

  void add(const SourceFile &file, const PlacedLists &lists) {
    for (const auto &[list, position] : lists) {
      const size_t offset = file.lineStart(position.line) + position.column - 1;
      places.emplace(list, file.locate(offset, offset + 1));
    }
  }

  HeapMap<Value, SourceLocation> places;
};

Registry &registry() { return Session::current().stateOf<Registry>(); }

} // namespace

void QuotedPlaces::collect(Value datum) {
  if (!datum.is<Pair>() || !seen.insert(datum).second)
    return;
  if (const Site *site = makeSite(locate(datum, {}).location, "")) {
    if (std::exchange(currentFile, site->file) != site->file)
      entries.push_back(makeStringKeepingBytes(site->file));
    entries.insert(entries.end(), {datum, pack(*site)});
  }
  for (const Value element : ListElements(datum))
    collect(element);
}

SourceLocation placeOf(Value datum) {
  if (!datum.is<Pair>())
    return {};
  const SourceLocation own = locate(datum, {}).location;
  return own ? own : registry().find(datum);
}

} // namespace lispc::reflective

lispc::Value lispc::primitives::noteQuotedPlaces(Value entries) {
  const FrontendScope inFrontend;
  reflective::registry().unread.push_back(entries);
  return unspecified;
}
