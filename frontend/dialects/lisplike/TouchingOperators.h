// Operators that touch their first operand, as in (-n 1) and (<=2 n).
//
// The reader takes such an operator and its operand for one name. It is split here, unless the
// program binds that very name, so (->text 1) can still call a function of the program's own.
#pragma once

#include "frontend/expander/Environment.h"

namespace lispc::lisplike {

inline constexpr std::string_view operatorCharacters = "+-*/^<>=!&|~";

/// A boolean, a number or a symbol.
Value parseAtom(std::string_view token);

/// As parseAtom, but +1 stays a symbol, since the start of a list must tell it from 1.
Value parseAtomKeepingPlus(std::string_view token);

class TouchingOperators {
public:
  /// `environment` holds what earlier entries at the REPL have defined.
  TouchingOperators(FormSpan program, std::vector<std::string_view> keywords,
                    Environment &environment);

  /// The list with its head split into an operator and an operand, or else the form as it is.
  Form separate(const Form &form) const;

private:
  void collectBoundNames(const Form &form);
  Form separateName(const Form &list) const;

  std::vector<std::string_view> keywords;
  Environment &environment;
  HeapSet<Value> boundNames;
};

} // namespace lispc::lisplike
