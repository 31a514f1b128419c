#pragma once

#include "runtime/core/Value.h"

namespace lispc {

/// The number or symbol that a token spells in the default language.
Value parseLispAtom(std::string_view token);

/// What a backslash means in quoted text.
enum class Escapes : uint8_t {
  /// It is an ordinary character.
  None,
  /// It must start one of R7RS's escapes.
  Lisp,
  /// It starts one of R7RS's escapes, or else stands for itself.
  LispOrLiteral,
  /// It starts one of Python's escapes, or else stands for itself.
  Python,
};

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
  /// A token made of only these characters ends where a string starts, as in (+'a' 'b').
  std::string_view operatorCharacters;
  Escapes escapes = Escapes::Lisp;
  /// Characters that abbreviate `quote`.
  std::string_view quotePrefixes = "'";
  /// ` , and ,@ abbreviate quasiquote, unquote and unquote-splicing.
  bool quasiquotation = true;
  Value (*parseAtom)(std::string_view token) = parseLispAtom;
};

} // namespace lispc
