#include "frontend/expander/Definitions.h"

#include "frontend/expander/Announcements.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Macro.h"
#include "frontend/expander/Observer.h"
#include "frontend/expander/Session.h"

namespace lispc {

using core::Expression;
using core::Kind;

struct Definitions::Statement final : core::PendingDefinition {
  Statement(const Form &form, Environment &environment) : form(form), environment(environment) {}

  // A macro that calls a function can ask for its value before the second pass does.
  Expression *expand() override {
    const auto expandValue = [this] {
      return binding != nullptr ? expandDefinedValue() : lispc::expand(form, environment);
    };
    if (value == nullptr)
      value = environment.isTopLevel() ? expandPastErrors(expandValue) : expandValue();
    return value;
  }

  Expression *expandDefinedValue() const {
    const Value name = binding->variable->name;
    Environment *scope = &environment;
    if (environment.kind == ScopeKind::BuiltIn && !isPrivateName(name)) {
      scope = &environment.makeChild();
      scope->who = name;
    }
    Expression *expression = expandNamed(name, form, *scope);
    if (usage != Usage::Ordinary)
      expression->usage = usage;
    observer->noteValue(binding->variable->location, *expression);
    return expression;
  }

  Expression *finish() {
    Expression *expression = expand();
    if (binding == nullptr)
      return expression;
    binding->shadowed = nullptr;
    return core::makeStore(kind, binding->variable, expression, form.location);
  }

  Form form;
  Environment &environment;
  /// Null for an expression.
  Binding *binding = nullptr;
  Kind kind = Kind::Definition;
  Usage usage = Usage::Ordinary;
  Expression *value = nullptr;
};

void Definitions::scan(const Form &original) {
  const NestingGuard guard(original.location);
  Form form = original;
  while (const std::optional<Form> expansion = expandOnce(form, environment))
    form = *expansion;
  const Binding *head = bindingOfHead(form, environment);
  if (head == nullptr || head->specialForm == nullptr || head->specialForm->define == nullptr) {
    pending.push_back(create<Statement>(form, environment));
    return;
  }
  noteHead(form, *head, environment);
  scanned = form.location;
  head->specialForm->define(Use(*head->specialForm, form, environment), *this);
}

void Definitions::scanPastError(const Form &form) {
  Diagnostics &diagnostics = Session::current().diagnostics;
  try {
    if (!environment.isTopLevel() || !diagnostics.isFull())
      scan(form);
  } catch (const CompileError &error) {
    if (environment.isTopLevel())
      diagnostics.report(error.diagnostic);
    else
      recoverFrom(error.diagnostic);
    diagnostics.markFailed(form.location);
    observer->noteSkipped(form.location, environment);
  }
}

/// Returns this scope's own earlier binding of the name, if it has one.
Binding *Definitions::prepareToDefine(const Form &name, bool asSyntax) {
  Binding *earlier = environment.findHere(name.datum);
  if (earlier == nullptr || earlier->owner != &environment)
    return nullptr;
  static constexpr DiagnosticKind repeated{"repeated-definition", "'{}' is already defined here"};
  const bool mayRepeat = environment.isTopLevel() && environment.kind != ScopeKind::BuiltIn;
  if (!mayRepeat && earlier->primitive == nullptr) {
    Diagnostic diagnostic(name.location, repeated, {name.datum});
    if (earlier->variable != nullptr)
      diagnostic.note(earlier->variable->location, "this is the first definition");
    diagnostic.raise();
  }
  // The forms so far must be expanded now, while the name still has its old meaning.
  if (asSyntax || earlier->variable == nullptr)
    expandPending();
  return earlier;
}

void Definitions::defineVariable(const Form &name, const Form &value, Usage usage) {
  auto *statement = create<Statement>(value, environment);
  statement->usage = usage;
  Binding *binding = prepareToDefine(name, false);
  if (binding == nullptr || binding->variable == nullptr) {
    const Binding *outer = environment.isTopLevel() ? environment.lookup(name.datum) : nullptr;
    // If the name was only announced, the outer meaning is the one that the announcement hid.
    if (outer != nullptr && outer->owner == nullptr)
      outer = outer->shadowed;
    binding = &environment.defineVariable(name);
    if (outer != nullptr && outer->variable != nullptr)
      binding->shadowed = outer;
    variables.push_back(binding->variable);
  } else if (binding->primitive == nullptr) {
    statement->kind = Kind::Assignment;
  }
  statement->binding = binding;
  observer->noteDefinition(name, *binding, environment, scanned);
  if (binding->variable->global != nullptr && statement->kind == Kind::Definition)
    binding->variable->global->pending = statement;
  if (environment.kind != ScopeKind::BuiltIn)
    pending.push_back(statement);
  else
    binding->shadowed = nullptr;
}

void Definitions::defineSyntax(const Form &name, const Binding &binding, const Form &definition) {
  prepareToDefine(name, true);
  observer->noteDefinition(name, environment.define(name.datum, binding), environment, scanned);
  if (environment.kind == ScopeKind::TopLevel)
    environment.macroDefinitions.push_back(definition.datum);
}

void Definitions::expandPending() {
  Diagnostics &diagnostics = Session::current().diagnostics;
  for (Statement *statement : std::exchange(pending, {})) {
    const auto finishStatement = [&] { expanded.push_back(statement->finish()); };
    if (!environment.isTopLevel())
      finishStatement();
    else if (!diagnostics.isFull())
      diagnostics.attempt(finishStatement);
  }
}

void Definitions::attachCallSyntax() {
  static constexpr DiagnosticKind noProcedure{
      "call-syntax-without-procedure", "'{}' has call syntax, but is no procedure of this library"};
  for (Macro *macro : std::exchange(callSyntax, {})) {
    Binding *binding = environment.findHere(macro->name.datum);
    if (binding == nullptr || binding->variable == nullptr || binding->owner != &environment)
      raiseCompileError(macro->name.location, noProcedure, {macro->name.datum});
    binding->macro = macro;
    observer->noteUse(macro->name, binding, environment);
  }
}

core::Expressions Definitions::finish() {
  attachCallSyntax();
  expandPending();
  return std::exchange(expanded, {});
}

Binding syntaxBinding(const Form &name, const Form &original, Environment &environment) {
  const NestingGuard guard(original.location);
  Form specification = original;
  while (const std::optional<Form> expansion = expandOnce(specification, environment))
    specification = *expansion;
  if (specification.isPair() && isKeyword(specification.first(), "syntax-rules", environment))
    return {.macro = makeSyntaxRules(name, specification, environment)};
  static constexpr DiagnosticKind notTransformer{
      "not-a-transformer",
      "expected (syntax-rules ...), a macro's name or a procedure that transforms syntax here"};
  if (specification.isIdentifier()) {
    const Binding *other = environment.lookup(specification.datum);
    if (other == nullptr)
      other = environment.lookupImplicit(specification.datum);
    observer->noteUse(specification, other, environment);
    if (other == nullptr)
      raiseCompileError(specification.location, notTransformer);
    if (other->variable == nullptr)
      return *other;
  } else if (!specification.isPair()) {
    raiseCompileError(specification.location, notTransformer);
  }
  return {.macro = makeTransformerMacro(name, specification, environment)};
}

Expression *expandBody(FormSpan forms, SourceLocation location, Environment &environment) {
  Definitions definitions(environment.makeChild());
  for (const Form &form : forms)
    definitions.scanPastError(form);
  Expression *body = core::make(Kind::Body, location, definitions.finish());
  body->variables = std::move(definitions.variables);
  return body->variables.empty() && body->operands.size() == 1 ? body->operands[0] : body;
}

core::Expressions expandTopLevel(FormSpan forms, Environment &environment) {
  Diagnostics &diagnostics = Session::current().diagnostics;
  Definitions definitions(environment);
  if (environment.findImplicit != nullptr && environment.kind == ScopeKind::TopLevel)
    diagnostics.attempt([&] { claimDefinedNames(forms, environment); });
  for (const Form &form : forms)
    definitions.scanPastError(form);
  return definitions.finish();
}

} // namespace lispc
