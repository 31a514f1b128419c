// The translation of dialects whose code can reach its own variables, and whose macros are values.
//
//   parse     Forms to a Tree. Runs the macros that can run ahead of time.
//   analyse   Finds the places that need the evaluator, and the scopes that need frames.
//   report    Hands warnings and those places to the session.
//   seal      Finds the functions that can do without guards.
//   emit      The Tree to forms of the default language.
//
// The first two assume the best of each name. If either finds a new fact about the program, such
// as a name that is assigned after all, the translation starts again with that fact.
//
// Code that is translated while the program runs knows nothing of its context, so it is only parsed
// and emitted. docs/eval.md describes what users see of all this.
#pragma once

#include "frontend/dialects/reflective/tree/Language.h"

namespace lispc::reflective {

Forms translate(const Language &language, const Forms &forms, Environment &environment);

Form translateEvaluated(const Language &language, const Form &form, const PartPositions &positions);

// For the fields of a Dialect.

template <const Language &Chosen> Forms translateIn(const Forms &forms, Environment &environment) {
  return translate(Chosen, forms, environment);
}

template <const Language &Chosen>
Form translateEvaluatedIn(const Form &form, const PartPositions &positions) {
  return translateEvaluated(Chosen, form, positions);
}

} // namespace lispc::reflective
