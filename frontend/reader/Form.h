// Code as data, with locations.
//
// Source forms are ordinary Lisp values, so macros and `eval` need no conversion. A pair that the
// reader makes is larger than others, and also records where its element and its list
// stand. Any other pair takes the location of the form around it.
#pragma once

#include "frontend/source/Source.h"
#include "runtime/core/Objects.h"

namespace lispc {

struct Form {
  Form() = default;
  Form(Value datum, SourceLocation location = {}) : datum(datum), location(location) {}

  bool isPair() const { return datum.is<Pair>(); }
  bool isIdentifier() const { return datum.is<Symbol>(); }
  bool isEmptyList() const { return datum == emptyList; }
  /// Whether this is the interned symbol with that name. Hygiene plays no part.
  bool isSymbol(std::string_view name) const { return datum == intern(name); }

  /// The car and the cdr of a pair. They check that, since another thread may change the data that
  /// `eval` was given. For the same reason, code must test the very Form that it goes on to use.
  Form first() const;
  Form rest() const;

  /// Raises a CompileError unless this is a proper list.
  HeapVector<Form> elements() const;
  /// The length of a list that may be improper. Raises a CompileError if it is circular.
  size_t countPairs() const;

  Value datum = emptyList;
  SourceLocation location;
};

using Forms = HeapVector<Form>;
using FormSpan = std::span<const Form>;

/// A pair that remembers where `element` stands, and where the list that it starts does.
Value makeLocatedPair(const Form &element, Value rest, SourceLocation list = {});

bool isLocatedPair(Value value);

/// Records the place of the list that starts with a pair from makeLocatedPair.
void setListLocation(Value pair, SourceLocation list);

/// A datum with the location that it remembers, if it is a located list, or else with `fallback`.
Form locate(Value datum, SourceLocation fallback);

/// The list of `elements`, which ends in `tail`.
Form makeForm(SourceLocation location, FormSpan elements, Value tail = emptyList);

inline Form makeForm(SourceLocation location, std::initializer_list<Form> elements,
                     Value tail = emptyList) {
  return makeForm(location, FormSpan(elements.begin(), elements.size()), tail);
}

/// The list of `leading` followed by `trailing`.
inline Form makeForm(SourceLocation location, std::initializer_list<Form> leading,
                     FormSpan trailing) {
  return makeForm(location, leading, makeForm({}, trailing).datum);
}

} // namespace lispc
