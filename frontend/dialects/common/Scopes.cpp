#include "frontend/dialects/common/Scopes.h"

#include <algorithm>

namespace lispc::scopes {
namespace {

bool isSurelyBound(const Variable &variable, const Place &place) {
  if (variable.isBoundOnEntry)
    return true;
  const auto next = std::ranges::upper_bound(variable.regions, place.moment, {}, &Region::start);
  return next != variable.regions.begin() && place.moment < std::prev(next)->block->end;
}

bool isSurelyUnbound(const Variable &variable, const Place &place) {
  return place.scope == variable.scope && !place.isInLoop && place.moment < variable.firstBinding;
}

/// Each region, and each turn of a loop, defines a new variable. Closures must share one.
void hoistIfShared(Variable &variable) {
  const HeapVector<Region> &regions = variable.regions;
  if (variable.isCaptured && !regions.empty())
    variable.isHoisted |= regions.size() > 1 || regions.front().block->isInLoop;
}

void noteAccess(Variable &variable, const Place &place) {
  variable.isCaptured |= place.scope != variable.scope;
  hoistIfShared(variable);
}

} // namespace

bool Variable::isDefinedInBody() const {
  return !regions.empty() && regions.front().block == scope->body &&
         regions.front().start <= firstBinding;
}

Variable *Scope::find(Value name) const {
  const auto found = byName.find(name);
  return found != byName.end() ? found->second : nullptr;
}

Variable &declare(Scope &scope, const Form &name, const Form &identifier) {
  auto *variable = create<Variable>(name, identifier, &scope);
  scope.variables.push_back(variable);
  scope.byName[name.datum] = variable;
  return *variable;
}

bool noteBinding(Variable &variable, const Place &place, Block *block, bool isQuiet) {
  ++variable.bindingCount;
  variable.firstBinding = std::min(variable.firstBinding, place.moment);
  const bool isNew = !isSurelyBound(variable, place);
  const bool opensRegion = isNew && block != nullptr && place.scope == variable.scope;
  if (opensRegion)
    variable.regions.push_back({isQuiet ? block->quietSince : place.moment, block});
  variable.isHoisted |= isNew && !opensRegion;
  noteAccess(variable, place);
  return opensRegion;
}

Meaning resolveUse(Value name, const Place &place) {
  Meaning meaning;
  for (const Scope *scope = place.scope; scope != nullptr; scope = scope->parent) {
    Variable *variable = scope->find(name);
    if (variable == nullptr)
      continue;
    meaning.isDeclared = true;
    if (isSurelyBound(*variable, place)) {
      noteAccess(*variable, place);
      meaning.certain = variable;
      break;
    }
    if (isSurelyUnbound(*variable, place))
      continue;
    meaning.candidates.push_back(variable);
    variable->isHoisted |= !variable->isDefinedInBody();
    if (!variable->flag)
      variable->flag = freshName(std::string(symbolName(name)) + "-bound?");
  }
  return meaning;
}

} // namespace lispc::scopes
