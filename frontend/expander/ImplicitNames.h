// The names that a top level without `import` takes from the further libraries.
//
// At the REPL and in `eval`, a later form may yet define such a name. An earlier procedure then
// uses that definition, as if no library had the name.
#pragma once

#include "frontend/core/Core.h"
#include "frontend/expander/Environment.h"

namespace lispc {

/// Where a later definition may come, the result is a variable that shadows the library's binding.
const Binding *implicitBinding(Value identifier, Environment &environment);

inline bool shadowsSyntax(const Binding &binding) {
  return binding.shadowed != nullptr && binding.shadowed->variable == nullptr;
}

/// For a form whose head shadows syntax: a call if the variable has a value when the form runs, and
/// otherwise a use of that syntax.
core::Expression *expandAsCallOrSyntax(const Form &form, const Binding &head,
                                       Environment &environment);

} // namespace lispc
