// The order in which the statements of a body are lowered, so that letrec* needs no assignments.
//
// A definition of a procedure has no effect, so it may move. Each goes just before the first
// statement that needs it, in a group with those that it is mutually recursive with. In
//
//   (define (show) (display limit))
//   (define limit 10)
//   (show)
//
// `show` moves below `limit`, which becomes a plain binding. Only a use that might really run
// before its definition gets a check, and only a variable that must be in scope before its
// definition gets an assignment.
#pragma once

#include "frontend/core/Core.h"

namespace lispc::ir {

struct DefinitionOrder {
  struct Step {
    /// A group of definitions of procedures, or else one statement.
    core::Expressions procedures;
    core::Expression *statement = nullptr;
  };

  /// Definitions of procedures appear twice: in a group, and as a statement in their own place.
  HeapVector<Step> steps;
  /// The variables that are used before their definitions. They are in scope from the start, and
  /// hold `unbound`.
  core::Variables early;
  /// The references that must check that their variable is defined.
  core::Expressions checked;
};

/// Whether the statement defines a variable that always holds one procedure.
bool definesProcedure(const core::Expression &statement);

DefinitionOrder orderDefinitions(const core::Expressions &statements);

} // namespace lispc::ir
