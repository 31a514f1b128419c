// Showing an editor what a Translator has found.
#include "frontend/dialects/common/Mirror.h"
#include "frontend/dialects/common/Translator.h"

namespace lispc {
namespace {

/// Leaves out those that the translation has added, which stand nowhere.
Value writtenNames(const Forms &parameters) {
  ListBuilder names;
  for (const Form &parameter : parameters)
    if (parameter.location)
      names.append(parameter.datum);
  return names.finish();
}

} // namespace

void Translator::showToObserver() const {
  scopes::Mirror<direct::Scope, direct::Variable> mirror(dialect, nullptr);
  observer->noteTranslation(environment, mirror.of(&topLevel()));
  for (const auto &[name, variable] : writtenParameters)
    mirror.noteBinding(name, *variable, {});
  for (const Store &store : stores) {
    mirror.noteBinding(store.name, *store.variable, store.hole.location);
    if (store.function != nullptr)
      observer->noteParameters(store.name.location, writtenNames(store.function->parameters));
  }
  for (const Occurrence &use : occurrences)
    if (!isMoreLikelyField(use.mention))
      mirror.noteUse(use.mention.name, use.meaning.candidates, use.place.scope);
  for (const auto &[form, owner] : failures)
    observer->noteSkipped(form, mirror.of(owner));
}

} // namespace lispc
