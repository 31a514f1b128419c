// A rule of `syntax-rules`, parsed and checked once, so that each use is a plain walk.
//
// Pattern variables are numbered slots. A variable under an ellipsis holds a sequence of matches,
// and each ellipsis of the template steps through some sequences, putting the current item of each
// in a further slot.
#pragma once

#include "frontend/expander/Environment.h"

namespace lispc::rules {

enum class Shape : uint8_t { Wildcard, Variable, Identifier, Datum, List, Vector };

struct Pattern {
  Shape shape;
  /// A literal identifier, or a datum.
  Value datum = unspecified;
  size_t slot = 0;
  HeapVector<const Pattern *> leading;
  /// The element before the ellipsis, and the slots of its variables.
  const Pattern *repeated = nullptr;
  size_t firstRepeatedSlot = 0;
  size_t endRepeatedSlot = 0;
  HeapVector<const Pattern *> trailing;
  /// What the last cdr must match.
  const Pattern *tail = nullptr;
};

struct Template {
  struct Step {
    size_t sequenceSlot;
    size_t itemSlot;
  };
  using Ellipsis = HeapVector<Step>;

  struct Element {
    const Template *content;
    /// Outermost first.
    HeapVector<Ellipsis> ellipses;
  };

  Shape shape;
  Value datum = unspecified;
  /// For a variable, its slot. For an identifier, the index of its alias.
  size_t slot = 0;
  HeapVector<Element> elements;
  const Template *tail = nullptr;
};

struct Rule {
  /// As it was written, keyword included.
  Value source;
  const Pattern *operands;
  const Template *result;
  size_t slotCount;
  size_t aliasCount;
};

/// The rules of (syntax-rules [ellipsis] (literal ...) (pattern template) ...).
HeapVector<Rule> parse(const Form &specification, Environment &environment);

} // namespace lispc::rules
