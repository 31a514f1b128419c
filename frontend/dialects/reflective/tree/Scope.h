// Variables, and which of them a name can mean at a place in the text.
//
// `define` may stand anywhere, and until it has run the name keeps its outer meaning. The parser
// goes through a scope in the order of evaluation, and through its functions afterwards, so it can
// ask what a name means while macros are still adding definitions. Each answer that it acts on is
// an Assumption, which is checked once the whole program is known.
#pragma once

#include "frontend/dialects/reflective/tree/Language.h"

namespace lispc::reflective {

/// A place in the text, counted in the order of evaluation.
using Moment = size_t;
using Names = HeapVector<Value>;

struct Scope;

/// Code that runs in order once it starts, such as a branch.
struct Region {
  Moment end = SIZE_MAX;
  /// The node that holds all of it, if one does.
  const Node *root = nullptr;
};

struct Variable {
  struct Definition {
    Moment moment;
    const Region *region;
  };

  /// Whether it has one value for good, as far as the text shows.
  bool isConstant() const { return !isAssigned && definitions.size() + isBoundOnEntry == 1; }
  bool isBuiltIn() const;
  /// Whether its first definition runs whenever its scope runs to the end.
  bool isUnconditional() const;

  Value name;
  Scope *scope;
  /// What the translation calls it.
  Form identifier;
  /// Its position among the variables of the scope.
  size_t index = 0;
  /// A parameter or a built-in.
  bool isBoundOnEntry = false;
  /// One of Language::yieldingBuiltIns.
  bool isYielding = false;
  /// A built-in procedure that no code of an open program seems able to name. It is not compiled.
  bool isDormant = false;
  /// One of Language::fileVariables, whose first definition the parser has supplied.
  bool isImplied = false;
  /// Set for a built-in special form.
  const Keyword *keyword = nullptr;
  HeapVector<Definition> definitions;
  /// That of its first definition.
  Node *value = nullptr;
  /// No earlier code can see it. In a loop, that is the loop's start.
  Moment earliest = 0;
  /// The last call that its scope makes before the first definition.
  Moment lastCallBefore = 0;
  /// Whether the first definition can become a `define`.
  bool isStatement = false;
  bool isAssigned = false;
  /// Whether some use must ask if it has been defined.
  bool isChecked = false;
  /// Whether an inner function uses it.
  bool isCaptured = false;
  /// Whether its one definition is a statement of the block that makes up a region.
  bool isBlockStatement = false;
  /// For a parameter of a function without a frame: whether it is called, and so is checked on
  /// entry.
  bool isCalled = false;
};

enum class ScopeRole : uint8_t { BuiltIns, TopLevel, Module, Function };

struct Scope {
  explicit Scope(ScopeRole role, Scope *parent = nullptr, Moment creation = 0)
      : role(role), parent(parent), creation(creation) {}

  Variable *find(Value name) const;
  Variable &declare(Value name, const Form &identifier);
  /// The top level or the module that holds this scope.
  Scope &unit() { return role == ScopeRole::Function ? parent->unit() : *this; }

  ScopeRole role;
  Scope *parent;
  /// When the parent makes the function.
  Moment creation;
  HeapVector<Variable *> variables;
  HeapMap<Value, Variable *> byName;
  Region whole;
  Moment lastCall = 0;
  Node *body = nullptr;
  /// Its variables live in a frame: see frontend/dialects/reflective/support/Context.h.
  bool hasFrame = false;
  /// The identifier of that frame.
  Form frame = freshName("frame");

  /// For a function. Its parameters are its first variables, and one more takes a list if
  /// `hasRest`.
  size_t requiredCount = 0;
  bool hasRest = false;

  /// For a module, a symbol that stands for its file.
  Value identity = falseValue;
  /// For a module: the names that it exports, and whether it runs in line at its first `require`.
  Names exports;
  bool isSpliced = false;
  /// The procedure that runs any other module.
  Form runner;
};

struct Place {
  Scope *scope = nullptr;
  Moment moment = 0;
  /// Inside a function that the scope makes at that moment, and so at any later time.
  bool isDeferred = false;
};

struct Resolution {
  /// The name means the first of these that has been defined.
  HeapVector<Variable *> candidates;
  /// Whether the last one is sure to have been.
  bool isCertain = false;
};

Resolution resolve(Value name, Place place);

/// The variable, if the name can mean only one, and that one is constant. Otherwise null.
Variable *constantAt(Value name, const Place &place);

/// Follows definitions such as (define when if) to the constant that has a value of its own.
const Variable &originOf(const Variable &variable);

struct Assumption {
  Value name;
  Place place;
  const Variable *constant;
};

} // namespace lispc::reflective
