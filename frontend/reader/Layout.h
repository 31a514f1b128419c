// Where a parenthesis or a quote is likely to be missing.
//
// Counting finds such a mistake only at the end of the form or of the file. The lines show it where
// it happens: in well-indented code, no line of a list starts left of that list's parenthesis.
//
//   (let ((y (+ x 1))
//     (display y))      <- still inside the bindings, but indented as if they had ended
#pragma once

#include "frontend/source/Diagnostics.h"

namespace lispc {

/// Watches the reading of a file. All places are offsets.
class Layout {
public:
  Layout(const SourceFile &file, size_t start) : file(file), lastUnindented(start) {}

  /// Each is called before what stands at `next` is read. The datum before it ended at `end`.
  void noteTopLevel(size_t end, size_t next);
  void noteElement(size_t opener, size_t end, size_t next);

  void noteString(size_t begin, size_t end);

  /// Adds to an error of the reader what the layout says of its cause.
  void explain(Diagnostic &diagnostic) const;

  /// Whether the element that was noted last is indented as if the list had ended before it.
  bool hasLeft(size_t opener) const;

  /// Where the last top-level form starts that stands in the first column.
  size_t unindentedForm() const { return lastUnindented; }

  /// The start of a string that goes on after its line seems to have ended it, if there is one.
  SourceLocation runawayString() const { return runaway; }

private:
  struct EarlyEnd {
    SourceLocation opener;
    /// The last character that the indentation puts inside the list.
    SourceLocation last;
  };

  bool startsLine(size_t end, size_t next) const;
  size_t columnOf(size_t offset) const;
  SourceLocation characterBefore(size_t end) const;
  void explainUnclosedList(Diagnostic &diagnostic) const;

  const SourceFile &file;
  size_t lastUnindented;
  /// Where the latest element stands, where the one before it ends, and its column if it starts a
  /// line.
  size_t element = 0;
  size_t endOfPrevious = 0;
  std::optional<size_t> indentation;
  /// In the present top-level form: the first list that a line seems to have left, and the list
  /// that is still open when the next top-level form seems to start.
  std::optional<EarlyEnd> firstEarlyEnd;
  SourceLocation openAtNextForm;
  /// The parenthesis that ended a top-level form, though indented lines follow it.
  SourceLocation prematureCloser;
  bool isAfterUnindentedForm = false;
  SourceLocation runaway;
};

inline constexpr size_t typographicQuoteBytes = 3;

/// Whether the text starts with one of the quotes that word processors put for " and '.
bool startsWithTypographicQuote(std::string_view text);

} // namespace lispc
