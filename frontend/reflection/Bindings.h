// How code that is evaluated at run time reaches the variables of the compiled program around it.
//
// The evaluator in a compiled program expands its own copy of the library. Procedures may exist
// twice, but state may not: parameters, record types, counters. So a program that reaches `eval`
// gets two lists, as definitions of built-ins that are otherwise empty:
//
//   %library-state      (library index getter setter) for each built-in variable with state;
//                       (#f name import-sets exports bindings) for each of the program's libraries
//   %program-bindings   (name getter setter) for each top-level variable; (#f form) for each macro
//
// The setter of a built-in that is never assigned is #f. A library's exports are (outer inner),
// and its bindings are like the program's.
#pragma once

#include "frontend/expander/Environment.h"
#include "frontend/program/Reachability.h"

namespace lispc {

/// At compile time: empties both lists, which an earlier program may have filled.
void resetProgramBindings();

/// At compile time: fills those of the lists that the program reaches.
void defineProgramBindings(Reachability &reachability, Environment &topLevel);

/// At compile time: a list like %program-bindings for a C host. Its setters are as a library's, or
/// #f if nothing can be evaluated.
core::Expression *describeHostedBindings(const Environment &topLevel, bool hasEvaluator);

/// At run time: connects the evaluator's libraries to %library-state.
void adoptLibraryState(Value state);

/// At run time: binds the variables of %program-bindings, and returns the macros' definitions.
Forms adoptProgramBindings(Value bindings, Environment &environment);

} // namespace lispc
