// What the stages know of each variable and scope, beyond what common/Scopes.h finds.
//
// The parser goes through a scope in the order of evaluation, and through its functions afterwards,
// so it can ask what a name means while macros are still adding definitions. Each answer that it
// acts on is an Assumption, which is checked once the whole program is known.
#pragma once

#include "frontend/dialects/common/Scopes.h"
#include "frontend/dialects/reflective/tree/Language.h"

namespace lispc::reflective {

using scopes::Moment;
using Names = HeapVector<Value>;

struct Scope;

struct Block : scopes::Block {
  /// The node that holds all of it, if one does.
  const Node *root = nullptr;
};

struct Variable : scopes::Variable<Scope> {
  /// Whether it has one value for good, as far as the text shows.
  bool isConstant() const { return !isAssigned && bindingCount + isBoundOnEntry == 1; }
  bool isBuiltIn() const;
  /// Whether the first definition can become a `define` of the scope's body.
  bool isStatement() const { return isDefinedByStatement && !isBoundInLoop(); }

  // From the parser.

  /// One of Language::yieldingBuiltIns.
  bool isYielding = false;
  /// One of Language::fileVariables, whose first definition the parser has supplied.
  bool isImplied = false;
  /// Set for a built-in special form.
  const Keyword *keyword = nullptr;
  /// Of its first definition. The block is null for that of the scope itself.
  Node *value = nullptr;
  const Block *block = nullptr;
  bool isDefinedByStatement = false;
  bool isAssigned = false;

  // From the analysis.

  /// Whether some use must ask if it has been defined.
  bool isChecked = false;
  /// Whether its one definition is a statement of the sequence that makes up its block.
  bool isBlockStatement = false;
  /// For a parameter of a function without a frame: whether it is called, and so is checked on
  /// entry.
  bool isCalled = false;
  /// A built-in procedure that is not compiled, because no code of an open program seems able to
  /// name it.
  bool isDormant = false;
};

enum class ScopeRole : uint8_t { BuiltIns, TopLevel, Module, Function };

struct Scope : scopes::Scope<Scope, Variable> {
  explicit Scope(ScopeRole role, Scope *parent = nullptr, Moment creation = 0)
      : scopes::Scope<Scope, Variable>(parent, creation, *create<Block>()), role(role) {}

  /// The top level or the module that holds this scope.
  Scope &unit() { return role == ScopeRole::Function ? parent->unit() : *this; }

  ScopeRole role;
  /// The latest moment so far at which its own code may call a function.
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
  /// If the module does not run in line, the procedure that runs it.
  Form runner;
};

using Place = scopes::Place<Scope>;
using Meaning = scopes::Meaning<Variable>;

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
