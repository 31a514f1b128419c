// Forms to core expressions.
#pragma once

#include "frontend/expander/SpecialForms.h"
#include "frontend/source/Diagnostics.h"

#include <functional>

namespace lispc {

core::Expression *expand(const Form &form, Environment &environment);

/// As `expand`. If the result is an anonymous procedure, it gets the name.
core::Expression *expandNamed(Value name, const Form &form, Environment &environment);

/// Runs `expansion`, and goes on after an error in one expression to report those in the others.
/// If there were any, it raises the last again.
core::Expression *expandPastErrors(const std::function<core::Expression *()> &expansion);

/// Reports the error and returns, if that is under way and can go on. Otherwise raises it.
void recoverFrom(const Diagnostic &error);

/// One expression that evaluates the forms in order.
core::Expression *expandSequence(FormSpan forms, SourceLocation location, Environment &environment);

/// The same, where definitions are allowed too. They are local to the body.
core::Expression *expandBody(FormSpan forms, SourceLocation location, Environment &environment);

/// The binding of the identifier that starts a list, if there is one.
const Binding *bindingOfHead(const Form &form, Environment &environment);

/// Tells the observer what that identifier has turned out to mean.
void noteHead(const Form &form, const Binding &binding, Environment &environment);

/// One step, if the form is a use of a macro or of a special form that abbreviates another.
std::optional<Form> expandOnce(const Form &form, Environment &environment);

/// One step, if `binding` is a macro that can stand for a variable. The use is its name alone, or
/// an assignment to it.
std::optional<Form> expandAsVariable(const Binding &binding, const Form &use,
                                     Environment &environment);

/// The name of the built-in that errors in this call should report, or #f if there is none.
Value whoFor(Value identifier, const Environment &environment);

/// Counts work against the limit on the size of an expansion.
void spendExpansionBudget(size_t steps, SourceLocation location);

/// Marks one level of nested expansion, and refuses to go absurdly deep.
class NestingGuard {
public:
  explicit NestingGuard(SourceLocation location);
  NestingGuard(const NestingGuard &) = delete;
  ~NestingGuard();
};

} // namespace lispc
