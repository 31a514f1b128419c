// What is known about unassigned variables at one point of a function.
#pragma once

#include "codegen/ir/Ir.h"

#include <optional>

namespace lispc::ir {

/// The facts that the tests and checks along one path have established. The list has a limit, and
/// dropping a fact only loses precision.
class Facts {
public:
  void set(Variable *variable, const Type &type);
  /// These facts, then those of a path that continues from here.
  Facts followedBy(const Facts &later) const;

  HeapVector<std::pair<Variable *, Type>> entries;
};

/// A path that is never taken is nullopt.
using Path = std::optional<Facts>;

/// What holds after either path.
Path merge(const Path &left, const Path &right);

class Knowledge {
public:
  /// Null if the function has learnt nothing about the variable.
  const Type *find(const Variable *variable) const;

  /// Records the type of a variable at its binding. `rewind` need not undo this, since the
  /// variable's scope ends first.
  void define(const Variable *variable, const Type &type) { types[variable] = type; }

  void assume(Variable *variable, const Type &type);
  void assume(const Facts &facts);

  size_t mark() const { return trail.size(); }
  /// Forgets what was assumed since the mark, and returns it.
  Facts rewind(size_t mark);

private:
  HeapMap<const Variable *, Type> types;
  HeapVector<std::pair<Variable *, std::optional<Type>>> trail;
};

} // namespace lispc::ir
