#include "runtime/control/Backtrace.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace lispc {
namespace {

constexpr size_t longestCycle = 8;
/// A cycle is folded when it has come this many times.
constexpr size_t roundsToFold = 3;
constexpr size_t innermostShown = 20;
constexpr size_t outermostShown = 10;
constexpr size_t mostEntries = 4096;

std::string placeOf(const Site &site) {
  return std::string(site.file) + ":" + std::to_string(site.line) + ":" +
         std::to_string(site.column);
}

// Inlining can make several Site objects for one place in the source.
bool isSamePlace(const Site *left, const Site *right) {
  return left != nullptr && right != nullptr && left->line == right->line &&
         left->column == right->column &&
         (left->file == right->file || std::strcmp(left->file, right->file) == 0);
}

} // namespace

void Backtrace::add(const Site *site) {
  if (extendsRepetition(site))
    return;
  endRepetition();
  append(site);
}

bool Backtrace::extendsRepetition(const Site *site) {
  if (cycle.empty() || !isSamePlace(site, cycle[progress]))
    return false;
  if (++progress == cycle.size())
    entries.back().calls += std::exchange(progress, 0);
  return true;
}

/// Ends a repetition. The calls of its last, unfinished round are listed one by one.
void Backtrace::endRepetition() {
  for (size_t index = 0; index < progress; ++index)
    entries.push_back({cycle[index]});
  progress = 0;
  cycle.clear();
}

void Backtrace::append(const Site *site) {
  if (entries.size() >= mostEntries)
    dropMiddle(mostEntries / 16);
  entries.push_back({site});
  for (size_t period = 1; period <= longestCycle; ++period) {
    if (!endsInRepeats(period))
      continue;
    const size_t repeated = (roundsToFold - 1) * period;
    entries.resize(entries.size() - repeated);
    for (const Entry &entry : std::span(entries).last(period))
      cycle.push_back(entry.site);
    entries.push_back({nullptr, period, repeated});
    return;
  }
}

bool Backtrace::endsInRepeats(size_t period) const {
  if (entries.size() < gapPosition + roundsToFold * period)
    return false;
  const auto last = entries.rbegin();
  for (size_t back = 0; back < (roundsToFold - 1) * period; ++back)
    if (!isSamePlace(last[back].site, last[back + period].site))
      return false;
  return true;
}

/// Keeps the innermost entries, and at least `kept` at the other end. A cycle and the count of its
/// repeats are kept or dropped together.
void Backtrace::dropMiddle(size_t kept) {
  const auto splitsCycle = [&](size_t cut) {
    for (size_t index = cut; index < std::min(entries.size(), cut + longestCycle + 1); ++index)
      if (entries[index].period > index - cut)
        return true;
    return false;
  };
  size_t begin = innermostShown;
  while (gapPosition == 0 && splitsCycle(begin))
    ++begin;
  begin = gapPosition != 0 ? gapPosition : begin;
  size_t end = entries.size() - kept;
  while (end > begin && splitsCycle(end))
    --end;
  if (end <= begin)
    return;
  gapPosition = begin;
  for (size_t index = begin; index < end; ++index)
    callsInGap += entries[index].calls;
  entries.erase(entries.begin() + begin, entries.begin() + end);
}

std::string Backtrace::innermostPlace() const {
  return entries.empty() ? "" : placeOf(*entries.front().site);
}

std::string Backtrace::formatEntry(const Entry &entry) {
  if (entry.site != nullptr) {
    const char *name = *entry.site->procedure != '\0' ? entry.site->procedure : "the top level";
    return "  in " + std::string(name) + " at " + placeOf(*entry.site) + "\n";
  }
  const std::string subject = entry.period == 1
                                  ? "the call above repeats "
                                  : "the " + std::to_string(entry.period) + " calls above repeat ";
  return "  ... " + subject + std::to_string(entry.calls / entry.period) + " more times\n";
}

std::string Backtrace::format() {
  endRepetition();
  if (entries.size() == 1 && *entries.front().site->procedure == '\0')
    return "";
  if (entries.size() > innermostShown + outermostShown + 1)
    dropMiddle(outermostShown);
  std::string text;
  for (size_t index = 0; index < entries.size(); ++index) {
    if (callsInGap > 0 && index == gapPosition)
      text += "  ... " + std::to_string(callsInGap) + " more calls\n";
    text += formatEntry(entries[index]);
  }
  return text;
}

} // namespace lispc
