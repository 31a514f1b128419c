#include "frontend/expander/Definitions.h"

#include "frontend/expander/Expander.h"
#include "frontend/expander/Macro.h"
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
  if (head != nullptr && head->specialForm != nullptr && head->specialForm->define != nullptr)
    head->specialForm->define(Use(*head->specialForm, form, environment), *this);
  else
    pending.push_back(create<Statement>(form, environment));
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
  if (binding->variable->global != nullptr && statement->kind == Kind::Definition)
    binding->variable->global->pending = statement;
  if (environment.kind != ScopeKind::BuiltIn)
    pending.push_back(statement);
  else
    binding->shadowed = nullptr;
}

void Definitions::defineSyntax(const Form &name, const Binding &binding, const Form &definition) {
  prepareToDefine(name, true);
  environment.define(name.datum, binding);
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
  const Binding *other =
      specification.isIdentifier() ? environment.lookup(specification.datum) : nullptr;
  static constexpr DiagnosticKind notRules{
      "not-a-transformer", "expected (syntax-rules ...) here; defmacro defines a macro by code"};
  if (other == nullptr || other->variable != nullptr)
    raiseCompileError(specification.location, notRules);
  return *other;
}

Expression *expandBody(FormSpan forms, SourceLocation location, Environment &environment) {
  Definitions definitions(environment.makeChild());
  for (const Form &form : forms)
    definitions.scan(form);
  Expression *body = core::make(Kind::Body, location, definitions.finish());
  body->variables = std::move(definitions.variables);
  return body->variables.empty() && body->operands.size() == 1 ? body->operands[0] : body;
}

namespace {

void announce(const Form &name, Environment &environment) {
  const Binding *outer = name.isIdentifier() ? environment.lookup(name.datum) : nullptr;
  if (outer == nullptr || outer->variable == nullptr || outer->owner == nullptr ||
      outer->owner == &environment)
    return;
  environment.bind(name.datum, *create<Binding>(Binding{.variable = environment.referForward(name),
                                                        .shadowed = outer}));
}

void announceEach(Form formals, Environment &environment) {
  for (size_t left = formals.countPairs(); left > 0; --left, formals = formals.rest())
    announce(formals.first(), environment);
  announce(formals, environment);
}

// type (constructor field ...) predicate (field accessor [modifier]) ...
void announceRecord(const Forms &parts, Environment &environment) {
  constexpr size_t firstField = 3;
  for (size_t index = 0; index < parts.size(); ++index) {
    const Form &part = parts[index];
    if (index < firstField)
      announce(part.isPair() ? part.first() : part, environment);
    else if (part.isPair())
      announceEach(part.rest(), environment);
  }
}

} // namespace

void announceDefinitions(FormSpan forms, Environment &environment) {
  for (const Form &form : forms) {
    if (listLength(form.datum) < 2)
      continue;
    if (isKeyword(form.first(), "begin", environment)) {
      const NestingGuard guard(form.location);
      announceDefinitions(form.rest().elements(), environment);
    } else if (isKeyword(form.first(), "define", environment)) {
      const Form target = form.rest().first();
      announce(target.isPair() ? target.first() : target, environment);
    } else if (isKeyword(form.first(), "define-values", environment)) {
      announceEach(form.rest().first(), environment);
    } else if (isKeyword(form.first(), "define-record-type", environment)) {
      announceRecord(form.rest().elements(), environment);
    }
  }
}

core::Expressions expandTopLevel(FormSpan forms, Environment &environment) {
  Diagnostics &diagnostics = Session::current().diagnostics;
  Definitions definitions(environment);
  for (const Form &form : forms)
    if (!diagnostics.isFull())
      diagnostics.attempt([&] { definitions.scan(form); });
  return definitions.finish();
}

} // namespace lispc
