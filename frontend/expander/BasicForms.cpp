// Quotation, assignment, and the forms that speak to the expander itself.
#include "frontend/expander/Expander.h"
#include "frontend/expander/Observer.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/io/Printer.h"

namespace lispc {
namespace {

using core::Expression;

Expression *quotation(Value datum, const Use &use) {
  return core::makeConstant(stripAliases(datum), use.form.location);
}

Expression *expandQuote(const Use &use) { return quotation(use.operands[0].datum, use); }

core::Variable *assignableVariable(const Form &name, Environment &environment) {
  static constexpr DiagnosticKind notAssignable{
      "assignment-to-built-in", "cannot assign to {} '{}'; define a variable of that name first"};
  const Binding *binding = environment.lookup(name.datum);
  if (binding == nullptr && environment.topLevel().kind != ScopeKind::Interactive)
    binding = environment.lookupImplicit(name.datum);
  if (binding == nullptr)
    return environment.referForward(name);
  if (binding->variable == nullptr)
    raiseCompileError(name.location, notAssignable, {"the syntax", name.datum});
  const core::Global *global = binding->variable->global;
  const bool isWrittenByUser =
      renamingOf(name.datum) == nullptr && environment.topLevel().kind != ScopeKind::BuiltIn;
  if (global != nullptr && global->isBuiltIn && isWrittenByUser)
    raiseCompileError(name.location, notAssignable, {"the built-in", name.datum});
  return binding->variable;
}

Expression *expandAssignment(const Use &use) {
  const Form name = use.identifier(use.operands[0]);
  const Binding *binding = use.environment.lookup(name.datum);
  observer->noteUse(name, binding, use.environment);
  if (binding != nullptr)
    if (const std::optional<Form> expansion = expandAsVariable(*binding, use.form, use.environment))
      return expand(*expansion, use.environment);
  core::Variable *variable = assignableVariable(name, use.environment);
  Expression *value = expandNamed(variable->name, use.operands[1], use.environment);
  return core::makeStore(core::Kind::Assignment, variable, value, use.form.location);
}

Expression *expandMacroExpand(const Use &use) {
  const Form &operand = use.operands[0];
  return quotation(expandOnce(operand, use.environment).value_or(operand).datum, use);
}

Expression *expandWho(const Use &use) {
  const Value who = whoFor(car(use.form.datum), use.environment);
  return quotation(isTrue(who) ? who : intern("error"), use);
}

/// (file . line) of the text that the programmer typed, or #f.
Expression *expandSourcePlace(const Use &use) {
  const Site *site = makeSite(use.form.location, "");
  return quotation(site != nullptr ? cons(makeStringKeepingBytes(site->file), fromIndex(site->line))
                                   : falseValue,
                   use);
}

[[noreturn]] void raiseFromMacro(SourceLocation location, FormSpan messageAndIrritants) {
  static constexpr DiagnosticKind fromMacro{"syntax-error", "{}"};
  std::string message = toText(messageAndIrritants[0].datum, PrintMode::Display);
  for (const Form &irritant : messageAndIrritants.subspan(1))
    message += " " + DiagnosticArgument(irritant.datum).text;
  raiseCompileError(location, fromMacro, {message});
}

Form raiseSyntaxError(const Use &use) { raiseFromMacro(use.form.location, use.operands); }

Form raiseSyntaxErrorAtOperand(const Use &use) {
  raiseFromMacro(use.operands[0].location, use.operandsFrom(1));
}

} // namespace

SpecialForms basicForms() {
  static constexpr SpecialForm forms[] = {
      //> (quote datum) The datum itself. Also `'datum`.
      {"quote", "(quote datum)", 1, 1, expandQuote},
      //> (set! name expression) Changes the value of a variable.
      {"set!", "(set! name expression)", 2, 2, expandAssignment},
      //> (macro-expand form) One step of the unevaluated form's expansion, as data.
      {"macro-expand", "(macro-expand form)", 1, 1, expandMacroExpand},
      {"%who", "(%who)", 0, 0, expandWho},
      //> (syntax-error message irritant ...) Makes the compiler report an error where a macro has
      //>   put it.
      {.name = "syntax-error",
       .usage = "(syntax-error message irritant ...)",
       .minimumOperands = 1,
       .rewrite = raiseSyntaxError},
      {.name = "%syntax-error-at",
       .usage = "(%syntax-error-at form message irritant ...)",
       .minimumOperands = 2,
       .rewrite = raiseSyntaxErrorAtOperand},
      {"%source-place", "(%source-place)", 0, 0, expandSourcePlace},
      //> (syntax-rules [ellipsis] (literal ...) (pattern template) ...) A hygienic transformer,
      //>   which fills in the template of the first pattern that matches.
      {"syntax-rules", "define-syntax, let-syntax and letrec-syntax"},
      //> `...`: In a pattern or a template, repeats what stands before it.
      {"...", "syntax-rules and syntax-case"},
      //> `_`: In a pattern, matches anything.
      {"_", "syntax-rules and syntax-case"},
  };
  return forms;
}

} // namespace lispc
