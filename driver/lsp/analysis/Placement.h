// Finding the text for each name that the expander has met.
//
// Most names still have the location that the reader gave them, or their place in a template. The
// others have only that of a form around them: a name after a dot, an operand of `defmacro`, or one
// that a macro's code has put in. Such a name is taken to be those tokens of its spelling, in that
// form or else in the macro, which nothing more exact has claimed.
#pragma once

#include "driver/lsp/analysis/Recording.h"
#include "driver/lsp/analysis/Tokens.h"

namespace lispc::lsp {

/// The tokens of each file, which is read again when they are first needed.
class TokensOfFiles {
public:
  explicit TokensOfFiles(const Recording &recording) : recording(recording) {}

  /// The location is normalized.
  const Tokens &around(SourceLocation location);

private:
  const Recording &recording;
  HeapMap<const Origin *, const Tokens *> known;
};

/// Events whose names are plain symbols, each with the normalized location of one token, and whose
/// bindings are final. A definition that no token spells keeps the location of the form that made
/// it.
HeapVector<Event> placeNames(const Recording &recording, const Sources &sources,
                             TokensOfFiles &tokens);

/// Whether the text at the location is that name.
bool spells(SourceLocation location, Value name);

} // namespace lispc::lsp
