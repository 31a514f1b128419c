// Variables that come to be when a form runs, as by jcli's `define` or liscript's `setl`.
//
// Such a form may stand anywhere in a function, and until it has run the name keeps its outer
// meaning. Taken literally, each variable would be assigned and each use would test a flag. But the
// order of the text nearly always tells which variable a use means, as for both uses of x in
//
//   (define (f) (set x (+ x 10)) x)
//
// A binding that is a statement opens a region, which reaches to the end of its block. If every use
// lies in a region, each region gets an ordinary definition. Otherwise the variable is declared
// ahead and assigned, and only the uses whose meaning depends on the run test a flag.
#pragma once

#include "frontend/expander/Identifier.h"

namespace lispc::scopes {

/// A place in the text, counted in the order of evaluation.
using Moment = size_t;

struct Scope;

/// Statements that run in order.
struct Block {
  Moment end = SIZE_MAX;
  /// The statements since then have bound only functions and literals, so nothing was called.
  Moment quietSince = 0;
  bool isInLoop = false;
};

/// Where a name is used or bound.
struct Place {
  Scope *scope;
  Moment moment;
  /// In a loop of that scope.
  bool isInLoop;
};

/// The text in which a variable is sure to be bound: from `start` to the end of the block.
struct Region {
  Moment start;
  Block *block;
};

struct Variable {
  bool isConstant() const { return !isBoundOnEntry && !isHoisted && bindingCount == 1; }
  /// Whether its first binding is a statement of its scope's own body.
  bool isDefinedInBody() const;

  Form name;
  /// What the translation calls it.
  Form identifier;
  Scope *scope;
  /// A parameter, or a variable from an earlier entry at the REPL.
  bool isBoundOnEntry = false;
  size_t bindingCount = 0;
  Moment firstBinding = SIZE_MAX;
  /// Disjoint, and in order.
  HeapVector<Region> regions;
  /// Used or bound by an inner function.
  bool isCaptured = false;
  /// Declared at the start of its scope, and assigned by each binding.
  bool isHoisted = false;
  /// Whether a binding has run, for the uses that must ask.
  std::optional<Form> flag;
};

/// A function, or the top level.
struct Scope {
  Variable *find(Value name) const;
  bool isTopLevel() const { return parent == nullptr; }

  Scope *parent = nullptr;
  Block *body = nullptr;
  /// In the order of the text.
  HeapVector<Variable *> variables;
  HeapMap<Value, Variable *> byName;
};

/// What a use of a name can mean.
struct Meaning {
  /// It means the first of these whose flag is set,
  HeapVector<Variable *> candidates;
  /// or else this. Null stands for what the name means outside the program.
  Variable *certain = nullptr;
  /// Whether any scope around the use has a variable of the name.
  bool isDeclared = false;
};

Variable &declare(Scope &scope, const Form &name, const Form &identifier);

/// Records a form that binds the variable, and tells whether it opens a region. `block` is null
/// unless the form is a statement. A quiet one calls nothing.
bool noteBinding(Variable &variable, const Place &place, Block *block, bool isQuiet);

/// For when all bindings are noted. Once every use is resolved, `isHoisted` and `flag` are final.
Meaning resolveUse(Value name, const Place &place);

} // namespace lispc::scopes
