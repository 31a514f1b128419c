#include "frontend/expander/Environment.h"

#include "frontend/expander/DeepScopes.h"
#include "frontend/expander/Observer.h"
#include "frontend/expander/Session.h"

namespace lispc {
namespace {

/// The symbol behind an identifier, and the scope in whose text it was written.
std::pair<Value, Environment *> originOf(Value identifier, Environment *scope) {
  while (const Renaming *renaming = renamingOf(identifier)) {
    identifier = renaming->original;
    scope = renaming->environment;
  }
  return {identifier, scope};
}

} // namespace

Environment &Environment::makeTopLevel(ScopeKind kind, Environment *parent) {
  auto *environment = create<Environment>();
  environment->kind = kind;
  environment->parent = parent;
  return *environment;
}

Environment &Environment::makeChild() {
  Environment &child = makeTopLevel(ScopeKind::Local, this);
  // Up to this depth, a walk outwards is quicker than an index.
  constexpr size_t deepestWalk = 32;
  child.depth = depth + 1;
  child.index = depth == deepestWalk ? create<DeepScopes>(*this) : index;
  child.who = who;
  child.isInsideLambda = isInsideLambda;
  child.macroScope = macroScope;
  return child;
}

Environment &Environment::topLevel() {
  Environment *scope = this;
  while (!scope->isTopLevel())
    scope = scope->parent;
  return *scope;
}

Binding *Environment::findHere(Value identifier) const {
  if (kind == ScopeKind::Interactive)
    if (const Renaming *renaming = renamingOf(identifier))
      if (Binding *binding = renaming->interactiveBinding;
          binding != nullptr && binding->owner == this)
        return binding;
  const auto found = bindings.find(identifier);
  return found != bindings.end() ? found->second : nullptr;
}

Binding *Environment::lookup(Value identifier) {
  const Renaming *renaming = renamingOf(identifier);
  if (renaming != nullptr && !renaming->isBound)
    return renaming->environment->lookup(renaming->original);
  const Environment *first = index != nullptr ? &index->findBinder(identifier, *this) : this;
  for (const Environment *scope = first; scope != nullptr; scope = scope->parent) {
    if (Binding *binding = scope->findHere(identifier))
      return binding;
    if (scope->isTopLevel() && scope->kind != ScopeKind::BuiltIn && isPrivateName(identifier))
      break;
  }
  return renaming != nullptr ? renaming->environment->lookup(renaming->original) : nullptr;
}

Binding *Environment::lookupImplicit(Value identifier) {
  const auto [name, scope] = originOf(identifier, this);
  Environment &home = scope->topLevel();
  const bool isClaimed = home.claimedNames != nullptr && home.claimedNames->contains(name);
  return home.findImplicit != nullptr && !isClaimed ? home.findImplicit(name) : nullptr;
}

bool Environment::canKeepBinding(const Renaming &alias, const Binding &binding) const {
  const Binding *earlier = alias.interactiveBinding;
  return kind == ScopeKind::Interactive && binding.owner == this &&
         (earlier == nullptr || earlier->owner == this);
}

void Environment::bind(Value identifier, Binding &binding) {
  const Renaming *renaming = renamingOf(identifier);
  if (renaming != nullptr)
    renaming->isBound = true;
  if (renaming != nullptr && canKeepBinding(*renaming, binding))
    renaming->interactiveBinding = &binding;
  else if (bindings.insert_or_assign(identifier, &binding).second && index != nullptr)
    index->noteBinding(identifier, *this);
}

Binding &Environment::define(Value identifier, Binding binding) {
  binding.owner = this;
  Binding &stored = *create<Binding>(binding);
  bind(identifier, stored);
  return stored;
}

Binding &Environment::defineVariable(const Form &identifier) {
  auto *variable = create<core::Variable>(baseSymbol(identifier.datum));
  if (isTopLevel()) {
    variable->global = create<core::Global>();
    variable->global->isBuiltIn = kind == ScopeKind::BuiltIn;
    if (const auto earlier = awaited.extract(identifier.datum))
      variable = earlier.mapped();
    variable->global->isOpen = kind == ScopeKind::Interactive;
    if (kind != ScopeKind::Interactive || renamingOf(identifier.datum) == nullptr)
      definitions.push_back(identifier.datum);
  }
  variable->location = identifier.location;
  Binding &binding = define(identifier.datum, {.variable = variable});
  observer->noteDefinition(identifier, binding, *this, {});
  return binding;
}

core::Variable *Environment::referForward(const Form &identifier) {
  const auto [name, scope] = originOf(identifier.datum, this);
  core::Variable *&variable = scope->topLevel().awaited[name];
  if (variable == nullptr)
    variable = create<core::Variable>(name, SourceLocation{}, create<core::Global>());
  if (scope->topLevel().kind != ScopeKind::Interactive)
    Session::current().forwardReferences.push_back({variable, identifier.location, scope});
  return variable;
}

core::Variable &systemVariable(std::string_view name) {
  return *systemEnvironment().findHere(intern(name))->variable;
}

bool meanTheSame(Value left, Environment &leftScope, Value right, Environment &rightScope) {
  const Binding *binding = leftScope.lookup(left);
  const Binding *other = rightScope.lookup(right);
  if (binding == other)
    return binding != nullptr || baseSymbol(left) == baseSymbol(right);
  return binding == nullptr ? other == leftScope.lookupImplicit(left)
                            : other == nullptr && binding == rightScope.lookupImplicit(right);
}

bool isKeyword(const Form &form, std::string_view name, Environment &environment) {
  if (!form.isIdentifier())
    return false;
  // A program that imports `cond` alone still expects `else` to work.
  const Binding *binding = environment.lookup(form.datum);
  if (binding == nullptr)
    return symbolName(form.datum) == name;
  if (binding != systemEnvironment().findHere(intern(name)))
    return false;
  observer->noteUse(form, binding, environment);
  return true;
}

} // namespace lispc
