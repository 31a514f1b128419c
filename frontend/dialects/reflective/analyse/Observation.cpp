#include "frontend/dialects/reflective/analyse/Observation.h"

#include "frontend/core/Pretty.h"
#include "frontend/dialects/common/Mirror.h"

namespace lispc::reflective {
namespace {

using Mirror = scopes::Mirror<Scope, Variable>;

/// A variable that only passes on one of another file is the same name to its reader.
void shareIfImported(const Variable &variable, Mirror &mirror) {
  const Node *value = variable.value;
  if (value == nullptr || !value->datum.is<Symbol>() || baseSymbol(value->datum) != variable.name)
    return;
  Environment &scope = mirror.of(variable.scope);
  Binding *original = nullptr;
  if (value->kind == NodeKind::Verbatim)
    original = scope.lookup(value->datum);
  else if (value->kind == NodeKind::Reference && value->place.scope != variable.scope)
    original = mirror.of(value->place.scope).findHere(variable.name);
  if (original != nullptr)
    scope.bind(variable.name, *original);
}

Value formalsOf(const Scope &function) {
  const auto parameters =
      std::span(function.variables).first(function.requiredCount + (function.hasRest ? 1 : 0));
  const auto nameOf = [](const Variable &parameter) { return parameter.name; };
  return withRestParameter(unparseEach(parameters, nameOf), function.hasRest);
}

/// A built-in does not count if the program is sure to define the name itself.
void showUse(const Mention &use, Mirror &mirror) {
  HeapVector<Variable *> candidates = resolve(use.name.datum, use.place).candidates;
  if (candidates.size() > 1 && candidates.back()->isBuiltIn() &&
      candidates.end()[-2]->isUnconditional())
    candidates.pop_back();
  mirror.noteUse(use.name, candidates, use.place.scope);
}

void showMention(const Mention &mention, Mirror &mirror) {
  const Variable *variable = mention.variable;
  if (variable == nullptr)
    return showUse(mention, mirror);
  mirror.noteBinding(mention.name, *variable, mention.statement);
  const Node *value = variable->value;
  if (value != nullptr && (value->kind == NodeKind::Lambda || value->kind == NodeKind::Macro))
    observer->noteParameters(mention.name.location, formalsOf(*value->scope));
}

} // namespace

void showToObserver(const Tree &tree, Environment &environment) {
  Mirror mirror(tree.language.dialect, &tree.builtIns);
  observer->noteTranslation(environment, mirror.of(&tree.topLevel));
  for (const Mention &mention : tree.mentions)
    if (mention.variable != nullptr)
      shareIfImported(*mention.variable, mirror);
  for (const Mention &mention : tree.mentions)
    showMention(mention, mirror);
  for (const auto &[form, scope] : tree.unparsedForms)
    observer->noteSkipped(form, mirror.of(scope));
}

} // namespace lispc::reflective
