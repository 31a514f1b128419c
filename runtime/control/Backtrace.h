// The calls in progress as a report shows them. A stack may hold a hundred million, so repetition
// is folded as they arrive, and only the two ends of what remains are kept.
#pragma once

#include "runtime/control/Sites.h"

#include <string>

namespace lispc {

class Backtrace {
public:
  /// Takes the calls one by one, innermost first.
  void add(const Site *site);

  /// "FILE:LINE:COLUMN", or nothing if no call is known.
  std::string innermostPlace() const;

  /// A line for each call. Nothing if the top level is all there is.
  std::string format();

private:
  /// A call. An entry with no site says instead that the `period` calls before it repeat.
  struct Entry {
    const Site *site;
    size_t period = 0;
    size_t calls = 1;
  };

  bool extendsRepetition(const Site *site);
  void endRepetition();
  void append(const Site *site);
  bool endsInRepeats(size_t period) const;
  void dropMiddle(size_t kept);
  static std::string formatEntry(const Entry &entry);

  std::vector<Entry> entries;
  /// The calls of the cycle that is repeating now, and how far its latest round has come.
  std::vector<const Site *> cycle;
  size_t progress = 0;
  /// The gap stands before this entry.
  size_t gapPosition = 0;
  size_t callsInGap = 0;
};

/// Adds the site of each call that is in progress.
void walkStack(Backtrace &backtrace);

} // namespace lispc
