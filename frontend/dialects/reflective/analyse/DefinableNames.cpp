#include "frontend/dialects/reflective/analyse/DefinableNames.h"

#include <algorithm>
#include <cctype>

namespace lispc::reflective {
namespace {

/// Trying to piece a name together takes time in the square of its length.
constexpr size_t longestJoinedName = 200;

/// Adds the text, and each of its parts between the separators.
void addWithParts(HeapSet<Value> &names, std::string_view text, std::string_view separators) {
  names.insert(intern(text));
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find_first_of(separators, start), text.size());
    names.insert(intern(text.substr(start, end - start)));
    start = end + 1;
  }
}

} // namespace

void DefinableNames::noteData(Value datum) {
  for (; datum.is<Pair>() && seenLists.insert(datum).second; datum = cdr(datum))
    noteData(car(datum));
  if (datum.is<Symbol>())
    addWithParts(symbols, symbolName(datum), ".");
  else if (datum.is<String>())
    addWithParts(texts, toUtf8(datum), " \t\r\n()[]`'\";.");
}

void DefinableNames::noteUse(Value name, size_t argumentCount) {
  used[name] = std::max(used[name], argumentCount);
}

bool DefinableNames::uses(std::string_view name) const {
  const Value symbol = intern(name);
  return used.contains(symbol) || symbols.contains(symbol);
}

bool DefinableNames::makesNamesOfText() const {
  return makers.converters.empty() ||
         std::ranges::any_of(makers.converters, [&](std::string_view name) { return uses(name); });
}

bool DefinableNames::isWritten(Value name) const {
  return symbols.contains(name) || (texts.contains(name) && makesNamesOfText());
}

/// Whether the name can be pieced together from names that the program writes, and from digits,
/// which a counter may supply.
bool DefinableNames::canBeJoined(std::string_view name) const {
  if (name.size() > longestJoinedName)
    return true;
  const auto isPiece = [&](std::string_view piece) {
    const bool isDigit = piece.size() == 1 && std::isdigit(static_cast<uint8_t>(piece[0])) != 0;
    return isDigit || isWritten(intern(piece));
  };
  std::vector<size_t> ends{0};
  for (size_t end = 1; end <= name.size(); ++end)
    if (std::ranges::any_of(ends,
                            [&](size_t start) { return isPiece(name.substr(start, end - start)); }))
      ends.push_back(end);
  return ends.back() == name.size();
}

bool DefinableNames::mayInclude(Value name) const {
  const auto isUsed = [&](const NameMakers::Source &source) {
    const auto calls = used.find(intern(source.builtIn));
    if (source.fewestArguments > 0)
      return calls != used.end() && calls->second >= source.fewestArguments;
    return uses(source.builtIn) || isWritten(intern(source.builtIn));
  };
  if (isWritten(name))
    return true;
  return makesNamesOfText() && (std::ranges::any_of(makers.sources, isUsed) ||
                                (uses(makers.joiner) && canBeJoined(symbolName(name))));
}

} // namespace lispc::reflective
