// What the translator must know of local variables before it meets their uses.
#pragma once

#include "frontend/core/Core.h"

namespace lispc::evaluator {

struct Survey {
  explicit Survey(const core::Expression &expression);

  bool needsBox(const core::Variable &variable) const {
    return variable.isAssigned || early.contains(&variable);
  }

  /// The variables that are mentioned before their definitions.
  HeapSet<const core::Variable *> early;
  /// The variables of named `let`s that only ever call themselves in tail position, and so need no
  /// procedure.
  HeapSet<const core::Variable *> loops;
};

} // namespace lispc::evaluator
