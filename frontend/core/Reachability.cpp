#include "frontend/core/Reachability.h"

#include <algorithm>

namespace lispc {

using core::Expression;
using core::Variable;

Reachability::Reachability(const core::Expressions &statements) {
  for (Expression *statement : statements)
    visit(*statement, nullptr);
}

void Reachability::visit(Expression &root, const Variable *user) {
  // The walk visits a call just before its operator, so this tells whether a reference is being
  // called.
  const Expression *callee = nullptr;
  core::forEachExpression(root, [&](Expression &expression) {
    const bool isCalled = &expression == callee;
    callee = expression.kind == core::Kind::Call ? &expression.callee() : nullptr;
    if (expression.primitive != nullptr)
      primitiveUses.emplace_back(expression.primitive, user);
    Variable *variable = expression.variable;
    if (variable == nullptr || variable->global == nullptr || !variable->global->isBuiltIn)
      return;
    if (!isCalled)
      values.insert(variable);
    if (user != nullptr)
      users[variable].push_back(user);
    else
      programReferences.push_back(&expression);
    if (visited.insert(variable).second) {
      visit(*variable->global->definition(), variable);
      ordered.push_back(variable);
    }
  });
}

void Reachability::redefine(Variable &builtIn, Expression &definition) {
  builtIn.global->prepareToChange();
  builtIn.global->expanded = &definition;
  builtIn.global->value = unbound;
  std::erase(ordered, &builtIn);
  visit(definition, &builtIn);
  ordered.push_back(&builtIn);
}

bool Reachability::usesPrimitive(PrimitiveTest test) const {
  return std::ranges::any_of(primitiveUses, [&](const auto &use) { return test(*use.first); });
}

bool Reachability::usesPrimitiveWith(Trait trait) const {
  return std::ranges::any_of(primitiveUses, [&](const auto &use) { return use.first->has(trait); });
}

core::Expressions Reachability::referencesReaching(Trait trait) const {
  HeapSet<const Variable *> leading;
  HeapVector<const Variable *> pending;
  for (const auto &[primitive, user] : primitiveUses)
    if (primitive->has(trait))
      pending.push_back(user);
  while (!pending.empty()) {
    const Variable *variable = pending.back();
    pending.pop_back();
    if (leading.insert(variable).second && users.contains(variable))
      std::ranges::copy(users.at(variable), std::back_inserter(pending));
  }
  core::Expressions references;
  for (Expression *reference : programReferences)
    if (leading.contains(reference->variable))
      references.push_back(reference);
  return references;
}

} // namespace lispc
