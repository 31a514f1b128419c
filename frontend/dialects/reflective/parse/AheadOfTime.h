// Running macros in the compiler, where that cannot be told from running them at each use.
//
// A macro runs as evaluated code, exactly as it would at run time, but in a read-only context. That
// context supplies the program's constants, each computed the same way when it is first needed, and
// the built-ins that have no effects. Any other name, a store, an error or too many steps ends the
// attempt, which has then changed nothing.
#pragma once

#include "frontend/dialects/reflective/tree/Tree.h"

namespace lispc::reflective {

struct Attempt {
  std::optional<Value> result;
  /// Why there is no result.
  std::string obstacle;
  Names reliesOn;
};

class AheadOfTime {
public:
  AheadOfTime(Tree &tree, Facts &facts) : tree(tree), facts(facts) {}

  /// The special form, macro or module that the node always means, or null. The names on which that
  /// depends are added to `reliesOn`.
  const Variable *assumeSyntax(const Node &node, Names &reliesOn);

  /// Whether the node refers to a constant. If so, that is recorded as an assumption, to be checked
  /// at the end.
  bool assumeUnchanged(const Node &reference);

  Attempt expand(const Variable &macro, const Form &use, const Place &place);

  /// Adds a fact for each name whose assumed meaning does not hold.
  void checkAssumptions();

private:
  class View;

  struct Computed {
    Value value;
    HeapSet<Value> reliesOn;
  };

  const Variable *trustedConstant(Value name, const Place &place) const;
  const Variable &assumeConstant(Value name, const Place &place);
  Value valueOf(const Variable &variable);
  Value compute(const Variable &variable);
  Value computeBuiltIn(const Variable &variable) const;
  Value computeData(const Variable &variable);
  Value evaluateIn(Value form, Value context) const;
  Value contextAt(const Place &place);
  void checkResult(Value datum, size_t &size) const;

  Tree &tree;
  Facts &facts;
  HeapVector<Assumption> assumptions;
  HeapMap<const Variable *, Computed> computed;
  /// The names that the current attempt has read.
  HeapSet<Value> namesRead;
  /// The macros that have used up their steps, which are not tried again.
  HeapSet<const Variable *> exhausted;
};

bool isMacro(const Variable &variable);

/// For a macro: whether its result is code, rather than the value of the use.
bool evaluatesResult(const Variable &macro);

} // namespace lispc::reflective
