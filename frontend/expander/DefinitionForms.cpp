// The forms that define names.
#include "frontend/expander/Definitions.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Macro.h"
#include "frontend/expander/Observer.h"
#include "frontend/reader/Reader.h"

namespace lispc {
namespace {

constexpr size_t many = SpecialForm::many;

core::Expression *expandBegin(const Use &use) {
  return expandSequence(use.operands, use.form.location, use.environment);
}

void spliceBegin(const Use &use, Definitions &definitions) {
  for (const Form &form : use.operands)
    definitions.scanPastError(form);
}

// (define name [value]), (define (name . formals) body ...), and ((name . formals) . formals) too.
template <Usage Declared> void defineVariable(const Use &use, Definitions &definitions) {
  Form target = use.operands[0];
  Forms value(use.operands.begin() + 1, use.operands.end());
  if (target.isPair() ? value.empty() : value.size() > 1)
    use.reject(use.form);
  for (size_t depth = 0; target.isPair(); target = target.first()) {
    // Only a circular datum nests deeper.
    if (++depth > maximumSourceNesting)
      use.reject(use.form);
    value = {use.make({systemName("lambda"), target.rest()}, value)};
  }
  definitions.defineVariable(use.identifier(target), value.empty() ? Form(unspecified) : value[0],
                             Declared);
}

void defineValues(const Use &use, Definitions &definitions) {
  Forms names;
  Form formals = use.operands[0];
  for (size_t left = formals.countPairs(); left > 0; --left, formals = formals.rest())
    names.push_back(use.identifier(formals.first()));
  if (!formals.isEmptyList())
    names.push_back(use.identifier(formals));
  const Form all = freshAlias("values");
  const Form producer = use.make({systemName("lambda"), emptyList, use.operands[1]});
  const Form consumer =
      use.make({systemName("lambda"), use.operands[0], use.make({systemName("vector")}, names)});
  definitions.defineVariable(all, use.make({systemName("call-with-values"), producer, consumer}));
  for (size_t index = 0; index < names.size(); ++index)
    definitions.defineVariable(names[index],
                               use.make({systemName("vector-ref"), all, fromIndex(index)}));
}

void defineSyntax(const Use &use, Definitions &definitions) {
  const Form name = use.identifier(use.operands[0]);
  definitions.defineSyntax(name, syntaxBinding(name, use.operands[1], use.environment), use.form);
}

void defineCallSyntax(const Use &use, Definitions &definitions) {
  const Form name = use.identifier(use.operands[0]);
  definitions.defineCallSyntax(*makeSyntaxRules(name, use.operands[1], use.environment));
}

void defineProceduralMacro(const Use &use, Definitions &definitions) {
  const Form name = use.identifier(use.operands[0]);
  const Form procedure = use.make({systemName("lambda")}, use.operandsFrom(1));
  observer->noteParameters(name.location, use.operands[1].datum);
  definitions.defineSyntax(name, {.macro = makeProceduralMacro(name, procedure, use.environment)},
                           use.form);
}

} // namespace

SpecialForms definitionForms() {
  static constexpr SpecialForm forms[] = {
      //> (begin form ...) Runs the forms in order, and gives the value of the last.
      {"begin", "(begin form ...)", 0, many, expandBegin, spliceBegin},
      //> (define name value) (define (name . formals) body ...) Defines a variable, or a procedure.
      {"define", "(define name value) or (define (name parameter ...) body ...)", 1, many, nullptr,
       defineVariable<Usage::Ordinary>},
      //> (define-inline (name . formals) body ...) `define`, with a request to copy the procedure
      //>   into its callers.
      {"define-inline", "(define-inline (name parameter ...) body ...)", 2, many, nullptr,
       defineVariable<Usage::Inline>},
      {"%define-rare", "(%define-rare (name parameter ...) body ...)", 2, many, nullptr,
       defineVariable<Usage::Rare>},
      //> (define-values formals expression) Defines a variable for each value of the expression.
      {"define-values", "(define-values (name ...) expression)", 2, 2, nullptr, defineValues},
      //> (define-syntax name transformer) Defines a [macro](../macros.md).
      {"define-syntax", "(define-syntax name (syntax-rules ...))", 2, 2, nullptr, defineSyntax},
      //> (define-call-syntax name rules) Rewrites direct calls of the procedure `name` by
      //>   `syntax-rules`. A call that no rule matches stays a call.
      {"define-call-syntax", "(define-call-syntax name (syntax-rules ...))", 2, 2, nullptr,
       defineCallSyntax},
      //> (defmacro name formals body ...) Defines a [macro without
      //>   hygiene](../macros.md#macros-without-hygiene).
      {"defmacro", "(defmacro name (parameter ...) body ...)", 3, many, nullptr,
       defineProceduralMacro},
  };
  return forms;
}

} // namespace lispc
