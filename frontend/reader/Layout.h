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
  explicit Layout(const SourceFile &file) : file(file) {}

  /// Each is called before what stands at `next` is read. The datum before it ended at `end`.
  void noteTopLevel(size_t end, size_t next);
  void noteElement(size_t opener, size_t end, size_t next);

  void noteString(size_t begin, size_t end);

  /// Adds to an error of the reader what the layout says of its cause.
  void explain(Diagnostic &diagnostic) const;

  /// Whether a missing quote may have made the reader take code for strings and strings for code.
  /// Further errors would then mean nothing.
  bool hasRunawayString() const { return static_cast<bool>(runawayString); }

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
  /// In the present top-level form: the first list that a line seems to have left, and the list
  /// that is still open when the next top-level form seems to start.
  std::optional<EarlyEnd> firstEarlyEnd;
  SourceLocation openAtNextForm;
  /// The parenthesis that ended a top-level form, though indented lines follow it.
  SourceLocation prematureCloser;
  bool isAfterUnindentedForm = false;
  /// The start of a string that goes on after its line seems to have ended it.
  SourceLocation runawayString;
};

/// Whether the text starts with one of the quotes that word processors put for " and '.
bool startsWithTypographicQuote(std::string_view text);

} // namespace lispc
