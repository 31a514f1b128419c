#include "driver/lsp/analysis/Index.h"

#include "driver/reference/Reference.h"

#include <algorithm>

namespace lispc::lsp {

Index::Index(const Recording &recording, const Sources &sources)
    : tokens(recording), sources(sources) {
  const HeapVector<Event> events = placeNames(recording, sources, tokens);
  for (const Event &event : events)
    if (event.role == Role::Definition)
      define(event);
  for (const auto &[role, name, binding, scope, statement, isGuess] : events)
    occurrences.push_back({role, name.datum, recording.stemOf(name.datum, binding), name.location,
                           sources.normalize(statement),
                           binding != nullptr ? &entityOf(*binding) : nullptr, scope, isGuess});
  // Of the repeats of one occurrence, that with the most to say comes first, and stays.
  const auto identity = [](const Occurrence &one) { return std::pair(one.location, one.entity); };
  std::ranges::sort(occurrences, {}, [&](const Occurrence &one) {
    return std::tuple(identity(one), one.role, !one.statement);
  });
  const auto repeats = std::ranges::unique(occurrences, {}, identity);
  occurrences.erase(repeats.begin(), repeats.end());
}

void Index::define(const Event &definition) {
  const auto &[name, location] = definition.name;
  Entity *&entity = entities[definition.binding];
  if (entity == nullptr) {
    Entity *&same = byDefinition[{location, name.bits}];
    if (same == nullptr)
      same = create<Entity>(definition.binding, name, location);
    entity = same;
  }
  if (entity->definition == location && !entity->statement)
    entity->statement = sources.normalize(definition.statement);
}

const Entity &Index::entityOf(const Binding &binding) {
  Entity *&entity = entities[&binding];
  if (entity == nullptr)
    entity = create<Entity>(&binding, reference::definitionOf(binding).datum);
  return *entity;
}

std::string Index::keyOf(const Entity &entity) const {
  const std::string name(symbolName(entity.name));
  if (!entity.isBuiltIn())
    return sources.identityOf(entity.definition) + " " + std::to_string(entity.definition.offset) +
           " " + name;
  const SourceFile *file = fileAt(reference::definitionOf(*entity.binding).location);
  return std::string(file != nullptr ? file->path : "") + " " + name;
}

std::span<const Occurrence> Index::at(SourceLocation cursor) const {
  cursor.length = UINT32_MAX;
  auto end = std::ranges::upper_bound(occurrences, cursor, {}, &Occurrence::location);
  // A definition that no token spells has the location of a whole form.
  while (end != occurrences.begin() && !spells(std::prev(end)->location, std::prev(end)->name))
    --end;
  if (end == occurrences.begin())
    return {};
  const SourceLocation last = std::prev(end)->location;
  if (last.origin != cursor.origin || last.end() < cursor.offset)
    return {};
  return {std::ranges::lower_bound(occurrences, last, {}, &Occurrence::location), end};
}

const Occurrence *Index::meaningAt(SourceLocation cursor) const {
  const Occurrence *best = nullptr;
  for (const Occurrence &occurrence : at(cursor))
    if (occurrence.entity != nullptr &&
        (best == nullptr || best->entity->definition < occurrence.entity->definition))
      best = &occurrence;
  return best;
}

} // namespace lispc::lsp
