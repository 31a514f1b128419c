// A dialect's scopes and variables as environments and bindings, which is how an Observer knows
// those of every language.
#pragma once

#include "frontend/expander/Observer.h"
#include "frontend/library/Dialect.h"

namespace lispc::scopes {

/// The scopes must have all their variables.
template <class OwnScope, class OwnVariable> class Mirror {
public:
  /// `outermost` is the dialect's own scope for its built-ins, or null if it has none.
  Mirror(const Dialect &dialect, const OwnScope *outermost)
      : builtIns(makeEnvironment(dialect, ScopeKind::TopLevel)), outermost(outermost) {}

  Environment &of(const OwnScope *scope) {
    if (scope == outermost)
      return builtIns;
    Environment *&environment = environments[scope];
    if (environment != nullptr)
      return *environment;
    environment = scope->parent == outermost
                      ? &Environment::makeTopLevel(ScopeKind::TopLevel, &builtIns)
                      : &of(scope->parent).makeChild();
    for (const OwnVariable *variable : scope->variables)
      environment->define(variable->name, {.variable = create<core::Variable>(variable->name)});
    return *environment;
  }

  /// Null for a keyword.
  Binding *of(const OwnVariable &variable) { return of(variable.scope).findHere(variable.name); }

  /// The first form that binds a variable is its definition, and any other is a use.
  void noteBinding(const Form &name, const OwnVariable &variable, SourceLocation statement) {
    Environment &scope = of(variable.scope);
    if (of(variable)->owner == &scope && defined.insert(&variable).second)
      observer->noteDefinition(name, *of(variable), scope, statement);
    else
      observer->noteUse(name, of(variable), scope);
  }

  /// If the use has no candidates, it means the nearest variable or built-in of its name.
  void noteUse(const Form &name, std::span<OwnVariable *const> candidates, const OwnScope *scope) {
    if (candidates.empty())
      observer->noteUse(name, nullptr, of(scope));
    for (const OwnVariable *variable : candidates)
      observer->noteUse(name, of(*variable), of(scope));
  }

private:
  Environment &builtIns;
  const OwnScope *outermost;
  HeapMap<const OwnScope *, Environment *> environments;
  HeapSet<const OwnVariable *> defined;
};

} // namespace lispc::scopes
