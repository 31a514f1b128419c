#include "frontend/expander/ImplicitNames.h"

#include "frontend/expander/Expander.h"
#include "frontend/expander/Session.h"
#include "runtime/text/Strings.h"

namespace lispc {
namespace {

using core::Expression;
using core::Kind;

/// While one lives, the name has only that meaning. So nested uses do not double the work again.
struct Choice {
  Choice(Value name, bool isSyntax)
      : name(name), isSyntax(isSyntax), outer(std::exchange(innermost, this)) {}
  Choice(const Choice &) = delete;
  ~Choice() { innermost = outer; }

  static const Choice *find(Value name) {
    const Choice *choice = innermost;
    while (choice != nullptr && choice->name != name)
      choice = choice->outer;
    return choice;
  }

  static inline const Choice *innermost = nullptr;
  Value name;
  bool isSyntax;
  const Choice *outer;
};

struct Reading {
  /// Null after an error.
  Expression *expression = nullptr;
  std::vector<Diagnostic> diagnostics;
};

Reading tryReading(const Form &form, bool asSyntax, Environment &environment) {
  const Choice choice(baseSymbol(car(form.datum)), asSyntax);
  Diagnostics &diagnostics = Session::current().diagnostics;
  Diagnostics earlier = std::exchange(diagnostics, {});
  Expression *expression = nullptr;
  diagnostics.attempt(
      [&] { expression = expandPastErrors([&] { return expand(form, environment); }); });
  Diagnostics found = std::exchange(diagnostics, std::move(earlier));
  return {found.hasErrors() ? nullptr : expression, found.take()};
}

Expression *raiseWhenRun(const Diagnostic &diagnostic, const Form &form) {
  Expression *raise = core::makeReference(&systemVariable("%raise-error"));
  return core::make(Kind::Call, form.location,
                    {raise, core::makeConstant(baseSymbol(car(form.datum))),
                     core::makeConstant(makeString(diagnostic.message)),
                     core::makeConstant(emptyList)});
}

/// A definition cannot wait until it runs to learn what it is.
bool isDefiningForm(Value name) { return symbolName(name).find("define") != std::string::npos; }

} // namespace

const Binding *implicitBinding(Value identifier, Environment &environment) {
  const Binding *binding = environment.lookupImplicit(identifier);
  if (binding == nullptr || environment.topLevel().kind != ScopeKind::Interactive)
    return binding;
  const Value name = baseSymbol(identifier);
  const Choice *choice = Choice::find(name);
  if (binding->variable == nullptr && (!environment.isInsideLambda || isDefiningForm(name) ||
                                       (choice != nullptr && choice->isSyntax)))
    return binding;
  return create<Binding>(Binding{.variable = environment.referForward(identifier),
                                 .shadowed = choice == nullptr ? binding : nullptr});
}

Expression *expandAsCallOrSyntax(const Form &form, const Binding &head, Environment &environment) {
  const Reading asCall = tryReading(form, false, environment);
  if (asCall.expression == nullptr) {
    const Choice choice(baseSymbol(car(form.datum)), true);
    return expand(form, environment);
  }
  const Reading asSyntax = tryReading(form, true, environment);
  for (const Diagnostic &diagnostic : asSyntax.diagnostics)
    Session::current().diagnostics.report(diagnostic, Severity::Warning);
  Expression *ownValue = core::makeReference(head.variable, form.location);
  ownValue->operands = {core::makeConstant(falseValue)};
  return core::make(Kind::If, form.location,
                    {ownValue, asCall.expression,
                     asSyntax.expression != nullptr
                         ? asSyntax.expression
                         : raiseWhenRun(asSyntax.diagnostics.front(), form)});
}

} // namespace lispc
