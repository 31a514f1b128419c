#include "frontend/expander/Expander.h"

#include "frontend/expander/ImplicitNames.h"
#include "frontend/expander/Macro.h"
#include "frontend/expander/Observer.h"
#include "frontend/expander/Session.h"

namespace lispc {
namespace {

using core::Expression;
using core::Kind;

constexpr size_t maximumNesting = 50'000;
constexpr size_t maximumExpansionSteps = 10'000'000;

size_t nesting = 0;
/// Counts from the start of the outermost form.
size_t expansionSteps = 0;

/// While one lives, an expression with an error is reported, and a constant takes its place.
struct Recovery {
  Recovery() : outer(std::exchange(current, this)) {}
  Recovery(const Recovery &) = delete;
  ~Recovery() { current = outer; }

  static inline Recovery *current = nullptr;
  Recovery *outer;
  std::optional<Diagnostic> error;
};

/// The location for the code that this use of the macro makes.
SourceLocation startUse(const Macro &macro, const Form &use) {
  // A macro use costs about as much memory as this many pairs.
  constexpr size_t stepsForUse = 8;
  spendExpansionBudget(stepsForUse, use.location);
  return isInUserCode(macro.name.location)
             ? locateExpansion(macro.name.datum, use.location, macro.name.location)
             : use.location;
}

std::optional<Form> tryMacro(Macro &macro, const Form &use, Environment &environment) {
  return macro.transform(use, environment, startUse(macro, use));
}

Diagnostic malformedUse(const SpecialForm &specialForm, const Form &part) {
  static constexpr DiagnosticKind malformed{"malformed-syntax", "malformed '{}'; expected {}"};
  return {part.location, malformed, {specialForm.name, specialForm.usage}};
}

Form expandMacroUse(Macro &macro, const Form &use, Environment &environment) {
  if (const std::optional<Form> expansion = tryMacro(macro, use, environment))
    return *expansion;
  static constexpr DiagnosticKind noRule{"no-matching-rule", "this use of '{}' matches no rule"};
  Diagnostic diagnostic(use.location, noRule, {car(use.datum)});
  for (const Value usage : macro.usages())
    diagnostic.note({}, "it takes " + DiagnosticArgument(usage).text);
  if (isInUserCode(macro.name.location))
    diagnostic.note(macro.name.location, "the macro is defined here");
  diagnostic.raise();
}

const Binding *visibleBinding(Value identifier, Environment &environment) {
  const Binding *binding = environment.lookup(identifier);
  if (binding == nullptr)
    return implicitBinding(identifier, environment);
  if (binding->shadowed != nullptr && !environment.isInsideLambda)
    return binding->shadowed;
  return binding;
}

Expression *expandReference(const Form &identifier, Environment &environment) {
  const Binding *binding = visibleBinding(identifier.datum, environment);
  observer->noteUse(identifier, binding, environment);
  if (binding == nullptr)
    return core::makeReference(environment.referForward(identifier), identifier.location);
  if (const std::optional<Form> expansion = expandAsVariable(*binding, identifier, environment))
    return expand(*expansion, environment);
  static constexpr DiagnosticKind notValue{"syntax-as-value", "'{}' is syntax, and has no value"};
  if (binding->variable == nullptr)
    raiseCompileError(identifier.location, notValue, {identifier.datum});
  Expression *reference = core::makeReference(binding->variable, identifier.location);
  if (binding->shadowed != nullptr && !shadowsSyntax(*binding))
    reference->operands = {core::makeReference(binding->shadowed->variable, identifier.location)};
  return reference;
}

core::Expressions expandEach(FormSpan forms, Environment &environment) {
  core::Expressions expressions;
  expressions.reserve(forms.size());
  for (const Form &form : forms)
    expressions.push_back(expand(form, environment));
  return expressions;
}

Expression *expandSpecialForm(const SpecialForm &special, const Form &form,
                              Environment &environment) {
  static constexpr DiagnosticKind misplacedDefinition{
      "misplaced-definition", "'{}' cannot stand where an expression is needed"};
  static constexpr DiagnosticKind misplacedKeyword{"misplaced-keyword",
                                                   "'{}' has a meaning only inside {}"};
  if (special.expand != nullptr)
    return special.expand(Use(special, form, environment));
  if (special.define != nullptr)
    raiseCompileError(form.location, misplacedDefinition, {special.name});
  raiseCompileError(form.location, misplacedKeyword, {special.name, special.usage});
}

Expression *expandCall(const Form &form, const Binding *callee, Environment &environment) {
  const Forms elements = form.elements();
  if (callee != nullptr && callee->macro != nullptr)
    if (const std::optional<Form> rewritten = tryMacro(*callee->macro, form, environment))
      return expand(*rewritten, environment);
  const FormSpan arguments = FormSpan(elements).subspan(1);
  if (callee == nullptr || callee->primitive == nullptr ||
      !callee->primitive->accepts(arguments.size()))
    return core::make(Kind::Call, form.location, expandEach(elements, environment));
  Expression *call = core::makePrimitiveCall(*callee->primitive, expandEach(arguments, environment),
                                             form.location);
  if (const Value who = whoFor(elements[0].datum, environment); isTrue(who))
    call->value = who;
  return call;
}

Expression *expandExpression(const Form &original, Environment &environment) {
  const NestingGuard guard(original.location);
  // An expression costs about as much memory as this many pairs.
  constexpr size_t stepsForExpression = 3;
  spendExpansionBudget(stepsForExpression, original.location);
  Form form = original;
  while (const std::optional<Form> expansion = expandOnce(form, environment))
    form = *expansion;
  if (form.isIdentifier())
    return expandReference(form, environment);
  static constexpr DiagnosticKind emptyCall{"empty-call",
                                            "() calls nothing; write '() for the empty list"};
  if (form.isEmptyList())
    raiseCompileError(form.location, emptyCall);
  if (!form.isPair())
    return core::makeConstant(stripAliases(form.datum), form.location);
  const Binding *head = bindingOfHead(form, environment);
  if (head != nullptr)
    noteHead(form, *head, environment);
  if (head != nullptr && head->specialForm != nullptr)
    return expandSpecialForm(*head->specialForm, form, environment);
  if (head != nullptr && shadowsSyntax(*head))
    return expandAsCallOrSyntax(form, *head, environment);
  return expandCall(form, head, environment);
}

} // namespace

NestingGuard::NestingGuard(SourceLocation location) {
  static constexpr DiagnosticKind tooDeep{
      "expansion-too-deep",
      "this expands to code more than {} levels deep; does a macro never end?",
      Cause::ExpansionLimit};
  if (nesting == maximumNesting)
    raiseCompileError(location, tooDeep, {maximumNesting});
  if (nesting++ == 0)
    expansionSteps = 0;
}

NestingGuard::~NestingGuard() { --nesting; }

void spendExpansionBudget(size_t steps, SourceLocation location) {
  static constexpr DiagnosticKind tooLarge{
      "expansion-too-large", "this expands to more than {} forms; does a macro never end?",
      Cause::ExpansionLimit};
  expansionSteps += steps;
  if (expansionSteps > maximumExpansionSteps)
    raiseCompileError(location, tooLarge, {maximumExpansionSteps});
}

Use::Use(const SpecialForm &specialForm, const Form &form, Environment &environment)
    : specialForm(specialForm), form(form), environment(environment) {
  operands = list(form.rest(), specialForm.minimumOperands, specialForm.maximumOperands);
}

void Use::reject(const Form &part) const { malformedUse(specialForm, part).raise(); }

void Use::complain(const Form &part) const { recoverFrom(malformedUse(specialForm, part)); }

Forms Use::list(const Form &part, size_t minimum, size_t maximum) const {
  if (listLength(part.datum) < 0)
    reject(part);
  Forms elements = part.elements();
  if (elements.size() < minimum || elements.size() > maximum)
    reject(part);
  return elements;
}

Form Use::identifier(const Form &part) const {
  if (!part.isIdentifier())
    reject(part);
  return part;
}

Value whoFor(Value identifier, const Environment &environment) {
  const Renaming *renaming = identifier.is<Symbol>() ? renamingOf(identifier) : nullptr;
  return isTrue(environment.who) || renaming == nullptr ? environment.who : renaming->who;
}

const Binding *bindingOfHead(const Form &form, Environment &environment) {
  const Value head = form.isPair() ? car(form.datum) : falseValue;
  return head.is<Symbol>() ? visibleBinding(head, environment) : nullptr;
}

void noteHead(const Form &form, const Binding &binding, Environment &environment) {
  if (observer->isWatching())
    observer->noteUse(form.first(), &binding, environment);
}

std::optional<Form> expandAsVariable(const Binding &binding, const Form &use,
                                     Environment &environment) {
  if (binding.variable != nullptr || binding.macro == nullptr)
    return std::nullopt;
  const std::optional<Form> result =
      binding.macro->transformAsVariable(use, environment, startUse(*binding.macro, use));
  if (result)
    observer->noteExpansion(use, *result, !isInUserCode(binding.macro->name.location));
  return result;
}

std::optional<Form> expandOnce(const Form &form, Environment &environment) {
  const Binding *head = bindingOfHead(form, environment);
  if (head == nullptr || head->variable != nullptr)
    return std::nullopt;
  if (head->macro == nullptr && head->specialForm->rewrite == nullptr)
    return std::nullopt;
  noteHead(form, *head, environment);
  const Form result = head->macro != nullptr
                          ? expandMacroUse(*head->macro, form, environment)
                          : head->specialForm->rewrite(Use(*head->specialForm, form, environment));
  observer->noteExpansion(form, result,
                          head->macro == nullptr || !isInUserCode(head->macro->name.location));
  return result;
}

void recoverFrom(const Diagnostic &error) {
  if (Recovery::current == nullptr)
    error.raise();
  Diagnostics &diagnostics = Session::current().diagnostics;
  diagnostics.report(error);
  if (diagnostics.isFull())
    error.raise();
  Recovery::current->error = error;
}

Expression *expand(const Form &form, Environment &environment) {
  try {
    return expandExpression(form, environment);
  } catch (const CompileError &error) {
    recoverFrom(error.diagnostic);
    observer->noteSkipped(form.location, environment);
    return core::makeConstant(unspecified, form.location);
  }
}

Expression *expandPastErrors(const std::function<Expression *()> &expansion) {
  Recovery recovery;
  Expression *expression = expansion();
  if (recovery.error)
    recovery.error->raise();
  return expression;
}

Expression *expandNamed(Value name, const Form &form, Environment &environment) {
  Expression *expression = expand(form, environment);
  if (expression->kind == Kind::Lambda && !isTrue(expression->value))
    expression->value = name;
  return expression;
}

Expression *expandSequence(FormSpan forms, SourceLocation location, Environment &environment) {
  if (forms.empty())
    return core::makeConstant(unspecified, location);
  if (forms.size() == 1)
    return expand(forms[0], environment);
  return core::make(Kind::Body, location, expandEach(forms, environment));
}

} // namespace lispc
