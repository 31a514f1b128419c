#pragma once

#include "runtime/core/Value.h"

namespace lispc {

/// The number or symbol that a token spells in the default language.
Value parseLispAtom(std::string_view token);

/// How one language's text differs from another's. The defaults are those of `lisp`.
struct SyntaxOptions {
  /// Characters that end a token, besides white space.
  std::string_view delimiters = "()[]\";'`,|";
  /// Characters that count as white space, besides Unicode's.
  std::string_view extraWhitespace;
  bool squareBrackets = true;
  bool dottedPairs = true;
  /// `//` starts a comment, as `;` does.
  bool slashComments = false;
  /// R7RS's # forms: booleans, characters, vectors, labels, directives and comments.
  bool hashSyntax = true;
  /// |...| is a symbol.
  bool barSymbols = true;
  /// Characters that enclose a string.
  std::string_view stringQuotes = "\"";
  /// A backslash in a string starts one of R7RS's escapes.
  bool stringEscapes = true;
  /// Characters that abbreviate `quote`.
  std::string_view quotePrefixes = "'";
  /// ` , and ,@ abbreviate quasiquote, unquote and unquote-splicing.
  bool quasiquotation = true;
  Value (*parseAtom)(std::string_view token) = parseLispAtom;
};

} // namespace lispc
