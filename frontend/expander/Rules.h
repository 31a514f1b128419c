// The patterns and templates of `syntax-rules` and `syntax-case`, parsed and checked once, so that
// each use is a plain walk.
//
// Pattern variables are numbered slots. A variable under an ellipsis holds a sequence of matches,
// and each ellipsis of the template steps through some sequences, putting the current item of each
// in a further slot.
#pragma once

#include "frontend/expander/Environment.h"

#include <functional>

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
  SourceLocation location;
  HeapVector<Element> elements;
  const Template *tail = nullptr;
};

struct Variable {
  size_t slot;
  /// How many ellipses follow it in its pattern.
  size_t depth;
};

/// Parses a pattern, a template, or a pattern and then its template.
class Parser {
public:
  /// `ellipsis` is the macro's own, or #f for the usual one.
  Parser(Value ellipsis, FormSpan literals, Environment &environment)
      : ellipsis(ellipsis), literals(literals), environment(environment) {}

  const Pattern *parsePattern(const Form &form, size_t depth = 0);
  /// Inside (... template), an ellipsis is *escaped*, and counts as an ordinary identifier.
  const Template *parseTemplate(const Form &form, bool isEscaped = false);

  /// Tells the observer of the identifiers that were parsed. `scope` binds the pattern variables,
  /// and the others take their meanings from `home`.
  void noteNames(Environment &scope, Environment &home) const;

  /// For a template whose patterns are parsed elsewhere. Gives nothing for other identifiers.
  std::function<std::optional<size_t>(const Form &identifier)> depthOfOuterVariable;
  HeapMap<Value, Variable> variables;
  /// The number of each other identifier in the template.
  HeapMap<Value, size_t> aliases;
  size_t slotCount = 0;

private:
  bool isLiteral(const Form &form) const;
  bool isEllipsis(const Form &form) const;
  bool startsWithEllipsis(const Form &list) const;
  const Pattern *parseListPattern(Shape shape, Form list, size_t depth);
  const Template *parseListTemplate(Shape shape, Form list, bool isEscaped);
  HeapVector<Template::Ellipsis> closeEllipses(size_t outerCount, const Form &element);
  std::optional<Variable> findVariable(const Form &identifier);
  static void keep(const Form &identifier, Forms &names);
  size_t slotAtUse(Variable variable, const Form &use);

  Value ellipsis;
  FormSpan literals;
  Environment &environment;
  /// The ellipses around the template being parsed.
  HeapVector<Template::Ellipsis> open;
  /// For an observer: the variables where the pattern has them, and all other identifiers.
  Forms definedNames;
  Forms usedNames;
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
