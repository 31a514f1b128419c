#include "frontend/dialects/reflective/tree/Scope.h"

#include "frontend/dialects/reflective/tree/Tree.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

bool isSurelyDefined(const Variable &variable, const Place &place) {
  const auto covers = [&](const Variable::Definition &definition) {
    return definition.moment <= place.moment && place.moment < definition.region->end;
  };
  if (variable.isBoundOnEntry || std::ranges::any_of(variable.definitions, covers))
    return true;
  // Nothing can have called the function between its making and the definition.
  return place.isDeferred && variable.isUnconditional() && variable.lastCallBefore < place.moment;
}

/// Whether a function means the file's own function or macro of that name even before it is
/// defined.
bool hidesBuiltIn(const Variable &variable, const Place &place) {
  const Scope *outer = variable.scope->parent;
  if (!place.isDeferred || outer == nullptr || !variable.isUnconditional())
    return false;
  const Variable *builtIn = outer->find(variable.name);
  return builtIn != nullptr && builtIn->isYielding &&
         (variable.value->kind == NodeKind::Lambda || variable.value->kind == NodeKind::Macro);
}

} // namespace

bool Variable::isBuiltIn() const { return scope->role == ScopeRole::BuiltIns; }

bool Variable::isUnconditional() const {
  return !isBoundOnEntry && !definitions.empty() && definitions.front().region == &scope->whole;
}

Variable *Scope::find(Value name) const {
  const auto found = byName.find(name);
  return found != byName.end() ? found->second : nullptr;
}

Variable &Scope::declare(Value name, const Form &identifier) {
  auto *variable = create<Variable>(name, this, identifier, variables.size());
  variables.push_back(variable);
  byName[name] = variable;
  return *variable;
}

Resolution resolve(Value name, Place place) {
  Resolution resolution;
  for (; place.scope != nullptr; place = {place.scope->parent, place.scope->creation, true}) {
    Variable *variable = place.scope->find(name);
    if (variable == nullptr || (!place.isDeferred && place.moment < variable->earliest))
      continue;
    resolution.candidates.push_back(variable);
    resolution.isCertain = isSurelyDefined(*variable, place);
    if (resolution.isCertain || hidesBuiltIn(*variable, place))
      break;
  }
  return resolution;
}

Variable *constantAt(Value name, const Place &place) {
  const Resolution resolution = resolve(name, place);
  if (resolution.candidates.size() != 1)
    return nullptr;
  Variable *variable = resolution.candidates.front();
  const bool isSettled = resolution.isCertain || variable->isUnconditional();
  const bool isParameter = variable->isBoundOnEntry && !variable->isBuiltIn();
  return isSettled && !isParameter && variable->isConstant() ? variable : nullptr;
}

const Variable &originOf(const Variable &variable) {
  const Variable *origin = &variable;
  while (origin->isConstant() && origin->value != nullptr &&
         origin->value->kind == NodeKind::Reference) {
    const Variable *next = constantAt(origin->value->datum, origin->value->place);
    if (next == nullptr || next == origin)
      break;
    origin = next;
  }
  return *origin;
}

} // namespace lispc::reflective
