// Bombardo: C#'s numbers, tables, modules, and contexts that programs can hold.
#pragma once

#include "frontend/dialects/reflective/tree/Language.h"

#define PRIMITIVE_ROWS "frontend/dialects/bombardo/Primitives.def"
#include "runtime/primitives/DeclareFunctions.inc"

namespace lispc {

extern const Dialect bombardoDialect;
extern const reflective::Language bombardoLanguage;

/// A long, a double, a boolean, null or a symbol.
Value parseBombardoAtom(std::string_view token);

inline constexpr SyntaxOptions bombardoSyntax{.delimiters = "()[]\";`",
                                              .hashSyntax = false,
                                              .barSymbols = false,
                                              .stringQuotes = "\"'",
                                              .escapes = Escapes::LispOrLiteral,
                                              .quotePrefixes = "`",
                                              .quasiquotation = false,
                                              .parseAtom = parseBombardoAtom};

} // namespace lispc
