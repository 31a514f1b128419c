// How code that is evaluated at run time reaches the variables of the compiled program around it.
//
// The evaluator in a compiled program expands its own copy of the library. A procedure that is only
// called may exist twice. State may not (parameters, record types, counters), and nor may a
// procedure that `eq?` could see. So a program that reaches `eval` gets three lists, as definitions
// of built-ins that are otherwise empty:
//
//   %library-state      (library index getter setter) for each such built-in variable;
//                       (#f name exports bindings) for each of the program's libraries
//   %program-bindings   (#t import-set) for each import; (name getter setter) for each top-level
//                       variable; (#f form) for each macro
//   %search-path        the folders in which to look for other libraries
//
// The setter of a built-in that is never assigned is #f. A library's exports are (outer inner),
// and its bindings are like the program's.
#pragma once

#include "frontend/core/Reachability.h"
#include "frontend/expander/Environment.h"

namespace lispc {

/// At compile time: fills those of the lists that the program reaches.
void defineProgramBindings(Reachability &reachability, Environment &topLevel);

/// At compile time: a list like %program-bindings for a C host. Its setters are as a library's, or
/// #f if nothing can be evaluated.
core::Expression *describeHostedBindings(const Environment &topLevel, bool hasEvaluator);

/// At run time: connects the evaluator's libraries to %library-state.
void adoptLibraryState(Value state);

/// At run time: adds the folders of %search-path to the session's.
void adoptSearchPath(Value folders);

/// At run time: binds all that %program-bindings lists.
void adoptProgramBindings(Value bindings, Environment &environment);

} // namespace lispc
