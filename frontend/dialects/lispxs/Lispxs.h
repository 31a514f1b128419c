// LispXS: doubles, symbols and lists, with macros that run at each call.
#pragma once

#include "frontend/dialects/reflective/tree/Language.h"

#define PRIMITIVE_ROWS "frontend/dialects/lispxs/Primitives.def"
#include "runtime/primitives/DeclareFunctions.inc"

namespace lispc {

extern const Dialect lispxsDialect;
extern const reflective::Language lispxsLanguage;

/// A decimal number, a fraction such as 6/18, or a symbol.
Value parseLispxsAtom(std::string_view token);

inline constexpr SyntaxOptions lispxsSyntax{.delimiters = "()",
                                            .squareBrackets = false,
                                            .dottedPairs = false,
                                            .hashSyntax = false,
                                            .stringQuotes = "",
                                            .quasiquotation = false,
                                            .parseAtom = parseLispxsAtom};

} // namespace lispc
