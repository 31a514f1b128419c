// What identifiers mean.
#pragma once

#include "frontend/core/Core.h"
#include "frontend/expander/Identifier.h"

namespace lispc {

class DeepScopes;
struct Macro;
struct SpecialForm;

/// One of a special form, a macro or a variable. Imports share bindings, under any name.
struct Binding {
  const SpecialForm *specialForm = nullptr;
  /// If the binding also has a variable, the macro rewrites only direct calls of it.
  Macro *macro = nullptr;
  core::Variable *variable = nullptr;
  /// If set, direct calls of the variable become calls of this primitive.
  const Primitive *primitive = nullptr;
  /// Where it was defined. Null if its definition has only been announced.
  const Environment *owner = nullptr;
  /// Until its definition is reached, code still sees what the name meant before.
  const Binding *shadowed = nullptr;
};

/// A name that code used before any definition of it had been seen.
struct ForwardReference {
  core::Variable *variable;
  SourceLocation location;
  Environment *environment;
};

enum class ScopeKind : uint8_t {
  /// The top level of a program or of a user's library.
  TopLevel,
  /// The top level of the REPL or of `eval`, where a name may still be defined later.
  Interactive,
  /// The top level of one of lispc's libraries, which is expanded only as far as it is used.
  BuiltIn,
  Local,
};

class Environment {
public:
  /// A top level. It sees the public names of `parent`, and a built-in one the private ones too.
  static Environment &makeTopLevel(ScopeKind kind, Environment *parent = nullptr);
  Environment &makeChild();

  /// Null if the identifier is unbound.
  Binding *lookup(Value identifier);
  /// For an unbound identifier: the export of a built-in library that its top level sees without
  /// an import, or null.
  Binding *lookupImplicit(Value identifier);
  /// Without looking outwards. Imports count.
  Binding *findHere(Value identifier) const;
  void bind(Value identifier, Binding &binding);
  Binding &define(Value identifier, Binding binding);
  /// Binds a new variable, which at a top level is global.
  Binding &defineVariable(const Form &identifier);

  /// A global variable for an unbound identifier, which a later definition takes over.
  core::Variable *referForward(const Form &identifier);

  bool isTopLevel() const { return kind != ScopeKind::Local; }
  Environment &topLevel();
  /// Calls `visit(identifier, binding)` for what this scope itself binds, in no particular order.
  template <class Visit> void forEachBinding(Visit visit) const {
    for (const auto &[identifier, binding] : bindings)
      visit(identifier, *binding);
  }

  ScopeKind kind = ScopeKind::Local;
  Environment *parent = nullptr;
  /// How many scopes lie between it and its top level, itself included.
  size_t depth = 0;
  /// The public built-in whose definition this scope lies in, or #f.
  Value who = falseValue;
  bool isInsideLambda = false;
  /// Inside the code of a macro: where that macro is defined. Its templates take names from there.
  Environment *macroScope = nullptr;
  /// At a top level that sees every library's names: finds one that nothing else binds.
  Binding *(*findImplicit)(Value name) = nullptr;
  /// The names that such a top level is going to define, which no library may supply meanwhile.
  HeapSet<Value> *claimedNames = nullptr;
  /// At a top level, the identifiers of the variables that it defines, in order.
  HeapVector<Value> definitions;
  /// For `eval` to rebuild the top level of a compiled file: the forms that define its macros, and
  /// its import sets as data.
  HeapVector<Value> macroDefinitions;
  HeapVector<Value> importSets;

private:
  bool canKeepBinding(const Renaming &alias, const Binding &binding) const;

  /// Null unless it is nested deeply.
  DeepScopes *index = nullptr;
  HeapMap<Value, Binding *> bindings;
  HeapMap<Value, core::Variable *> awaited;
};

/// The special forms, the primitives, and all that runtime/lib/lisp defines: `(lispc system)`. Only
/// the top floor knows all these parts, so frontend/program defines it.
Environment &systemEnvironment();

/// The built-in variable must exist.
core::Variable &systemVariable(std::string_view name);

/// Whether both identifiers have the same binding, or none and the same name.
bool meanTheSame(Value left, Environment &leftScope, Value right, Environment &rightScope);

/// Whether `form` is an identifier that means the built-in keyword `name`, such as `else`.
bool isKeyword(const Form &form, std::string_view name, Environment &environment);

inline bool isPrivateName(Value identifier) { return symbolName(identifier).starts_with('%'); }

} // namespace lispc
