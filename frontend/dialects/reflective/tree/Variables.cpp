#include "frontend/dialects/reflective/tree/Variables.h"

#include "frontend/dialects/reflective/tree/Tree.h"

namespace lispc::reflective {

bool Variable::isBuiltIn() const { return scope->role == ScopeRole::BuiltIns; }

Variable *constantAt(Value name, const Place &place) {
  const Meaning meaning = resolve(name, place);
  if (meaning.candidates.size() != 1)
    return nullptr;
  Variable *variable = meaning.candidates.front();
  const bool isSettled = meaning.isCertain || variable->isUnconditional();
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
