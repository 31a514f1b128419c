#include "frontend/expander/DeepScopes.h"

#include "frontend/expander/Environment.h"

#include <algorithm>

namespace lispc {

size_t DeepScopes::positionOf(const Environment &scope) const {
  return scope.depth - base.depth - 1;
}

bool DeepScopes::isOnPath(const Environment &scope) const {
  return positionOf(scope) < path.size() && path[positionOf(scope)] == &scope;
}

void DeepScopes::extendPathTo(const Environment &scope) {
  if (&scope == &base || isOnPath(scope))
    return;
  extendPathTo(*scope.parent);
  for (; path.size() > positionOf(scope); path.pop_back())
    path.back()->forEachBinding(
        [&](Value identifier, const Binding & /*binding*/) { binders.at(identifier).pop_back(); });
  path.push_back(&scope);
  scope.forEachBinding(
      [&](Value identifier, const Binding & /*binding*/) { noteBinding(identifier, scope); });
}

void DeepScopes::noteBinding(Value identifier, const Environment &scope) {
  if (!isOnPath(scope))
    return;
  HeapVector<size_t> &positions = binders[identifier];
  positions.insert(std::ranges::upper_bound(positions, positionOf(scope)), positionOf(scope));
}

const Environment &DeepScopes::findBinder(Value identifier, const Environment &scope) {
  extendPathTo(scope);
  const auto found = binders.find(identifier);
  if (found == binders.end())
    return base;
  const auto deeper = std::ranges::upper_bound(found->second, positionOf(scope));
  return deeper != found->second.begin() ? *path[*std::prev(deeper)] : base;
}

} // namespace lispc
