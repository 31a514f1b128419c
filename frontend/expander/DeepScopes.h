// Look-up in scopes that are nested thousands deep, as those of a long `let*` are.
//
// A walk outwards would take quadratic time. So the scopes on the way to the one last asked are
// indexed by what they bind. The expander moves in small steps, so the index changes little.
#pragma once

#include "runtime/core/Heap.h"

namespace lispc {

class Environment;

/// The index of all the local scopes inside one, which is called the base.
class DeepScopes {
public:
  explicit DeepScopes(const Environment &base) : base(base) {}

  /// The innermost scope that binds the identifier, from `scope` outwards. The base if none does.
  const Environment &findBinder(Value identifier, const Environment &scope);
  /// Must be called when a scope binds an identifier that it did not bind before.
  void noteBinding(Value identifier, const Environment &scope);

private:
  size_t positionOf(const Environment &scope) const;
  bool isOnPath(const Environment &scope) const;
  void extendPathTo(const Environment &scope);

  const Environment &base;
  /// Each is the parent of the next.
  HeapVector<const Environment *> path;
  /// For each identifier, the positions of the scopes on the path that bind it, in order.
  HeapMap<Value, HeapVector<size_t>> binders;
};

} // namespace lispc
