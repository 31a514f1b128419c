// Each name in a program's own text, with what it means.
#pragma once

#include "driver/lsp/analysis/Placement.h"

namespace lispc::lsp {

/// A variable, a macro or a special form. The bindings that one piece of text makes, as a macro
/// does at each use, count as one.
struct Entity {
  bool isBuiltIn() const { return !definition; }

  const Binding *binding;
  Value name;
  /// The name in its first definition, or else the form that has made that name.
  SourceLocation definition;
  /// That whole definition. No location for a parameter and the like.
  SourceLocation statement;
};

struct Occurrence {
  Role role;
  Value name;
  /// The name without the prefixes of imports.
  Value stem;
  SourceLocation location;
  SourceLocation statement;
  /// Null if the name is unbound.
  const Entity *entity;
  Environment *scope;
  /// As in an Event.
  bool isGuess;
};

/// All locations are normalized.
class Index {
public:
  Index(const Recording &recording, const Sources &sources);

  /// Those that the cursor touches. A name has several if it has several meanings.
  std::span<const Occurrence> at(SourceLocation cursor) const;
  /// The one of those whose entity is defined last, which makes it the innermost. May be null.
  const Occurrence *meaningAt(SourceLocation cursor) const;

  const Entity &entityOf(const Binding &binding);
  /// The same text in every expansion that has the entity.
  std::string keyOf(const Entity &entity) const;

  /// In the order of their locations.
  HeapVector<Occurrence> occurrences;
  TokensOfFiles tokens;

private:
  void define(const Event &definition);

  const Sources &sources;
  HeapMap<const Binding *, Entity *> entities;
  /// Those of the program, by their places and names. `entities` keeps them alive.
  std::map<std::pair<SourceLocation, uint64_t>, Entity *> byDefinition;
};

} // namespace lispc::lsp
