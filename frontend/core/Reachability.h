// Which built-ins a program uses. A built-in's definition is expanded only when this search reaches
// it.
#pragma once

#include "frontend/core/Core.h"

namespace lispc {

class Reachability {
public:
  using PrimitiveTest = bool (*)(const Primitive &);

  explicit Reachability(const core::Expressions &statements);

  /// Each comes after those that it uses, where cycles allow.
  const core::Variables &builtIns() const { return ordered; }
  bool reaches(const core::Variable &builtIn) const { return visited.contains(&builtIn); }
  /// Whether the built-in is used other than by calling it, so that `eq?` could compare it.
  bool usesAsValue(const core::Variable &builtIn) const { return values.contains(&builtIn); }

  /// Gives a new definition to a built-in that has been reached, adds what that definition uses,
  /// and moves the built-in to the end of the list.
  void redefine(core::Variable &builtIn, core::Expression &definition);

  bool usesPrimitive(PrimitiveTest test) const;
  bool usesPrimitiveWith(Trait trait) const;

  /// The program's own references to built-ins that lead to a primitive with the trait.
  core::Expressions referencesReaching(Trait trait) const;

private:
  /// `user` is the built-in whose definition this is, or null for a statement.
  void visit(core::Expression &expression, const core::Variable *user);

  core::Variables ordered;
  HeapSet<const core::Variable *> visited;
  HeapSet<const core::Variable *> values;
  HeapMap<const core::Variable *, HeapVector<const core::Variable *>> users;
  HeapVector<std::pair<const Primitive *, const core::Variable *>> primitiveUses;
  core::Expressions programReferences;
};

} // namespace lispc
