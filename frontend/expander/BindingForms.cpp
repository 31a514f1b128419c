// Procedures and the `let` family.
#include "frontend/expander/Definitions.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Observer.h"
#include "frontend/source/Diagnostics.h"

namespace lispc {
namespace {

using core::Expression;
using core::Kind;

constexpr size_t many = SpecialForm::many;

struct NameAndValue {
  Form name;
  Form value;
};

core::Variable *bindOnce(const Use &use, const Form &name, Environment &scope) {
  static constexpr DiagnosticKind repeated{"repeated-name", "'{}' is bound twice here"};
  if (const Binding *earlier = scope.findHere(use.identifier(name).datum))
    Diagnostic(name.location, repeated, {name.datum})
        .note(earlier->variable->location, "it is first bound here")
        .raise();
  return scope.defineVariable(name).variable;
}

HeapVector<NameAndValue> parseBindings(const Use &use, const Form &bindings) {
  HeapVector<NameAndValue> parsed;
  for (const Form &binding : use.list(bindings)) {
    const bool isWhole = listLength(binding.datum) == 2;
    if (!isWhole)
      use.complain(binding);
    const Form name = binding.isPair() ? binding.first() : binding;
    if (isWhole || name.isIdentifier())
      parsed.push_back({use.identifier(name), isWhole ? binding.rest().first() : unspecified});
  }
  return parsed;
}

/// While its bindings are being written, a `let` has no body yet. They are expanded all the same.
FormSpan bodyOf(const Use &use) {
  if (use.operands.size() == 1)
    use.complain(use.form);
  return use.operandsFrom(1);
}

Expression *expandValue(const NameAndValue &binding, Environment &environment) {
  Expression *value = expandNamed(baseSymbol(binding.name.datum), binding.value, environment);
  observer->noteValue(binding.name.location, *value);
  return value;
}

// (formals body ...)
Expression *expandClause(const Use &use, FormSpan parts) {
  Environment &scope = use.environment.makeChild();
  scope.isInsideLambda = true;
  Expression *clause = core::make(Kind::Clause, use.form.location);
  Form formals = parts[0];
  for (; formals.isPair(); formals = formals.rest())
    clause->variables.push_back(bindOnce(use, formals.first(), scope));
  clause->hasRest = !formals.isEmptyList();
  if (clause->hasRest)
    clause->variables.push_back(bindOnce(use, formals, scope));
  clause->operands = {expandBody(parts.subspan(1), use.form.location, scope)};
  return clause;
}

Expression *makeAnonymous(const Use &use, core::Expressions clauses) {
  Expression *lambda = core::make(Kind::Lambda, use.form.location, std::move(clauses));
  lambda->value = falseValue;
  return lambda;
}

Expression *expandLambda(const Use &use) {
  return makeAnonymous(use, {expandClause(use, use.operands)});
}

Expression *expandCaseLambda(const Use &use) {
  core::Expressions clauses;
  for (const Form &clause : use.operands)
    clauses.push_back(expandClause(use, use.list(clause, 2)));
  return makeAnonymous(use, std::move(clauses));
}

// (let name ((variable value) ...) body ...)
Expression *expandNamedLet(const Use &use) {
  if (use.operands.size() < 3)
    use.reject(use.form);
  Environment &scope = use.environment.makeChild();
  core::Variable *loop = scope.defineVariable(use.operands[0]).variable;
  Expression *call = core::make(Kind::Call, use.form.location, {core::makeReference(loop)});
  Forms parameters;
  for (const NameAndValue &binding : parseBindings(use, use.operands[1])) {
    parameters.push_back(binding.name);
    call->operands.push_back(expandValue(binding, use.environment));
  }
  const Form lambda =
      use.make({systemName("lambda"), use.make({}, parameters)}, use.operandsFrom(2));
  Expression *procedure = expandNamed(loop->name, lambda, scope);
  procedure->isLoop = true;
  observer->noteValue(loop->location, *procedure);
  Expression *definition = core::makeStore(Kind::Definition, loop, procedure, use.form.location);
  Expression *body = core::make(Kind::Body, use.form.location, {definition, call});
  body->variables = {loop};
  return body;
}

Expression *expandLet(const Use &use) {
  if (use.operands[0].isIdentifier())
    return expandNamedLet(use);
  Environment &scope = use.environment.makeChild();
  Expression *let = core::make(Kind::Let, use.form.location);
  for (const NameAndValue &binding : parseBindings(use, use.operands[0])) {
    let->operands.push_back(expandValue(binding, use.environment));
    let->variables.push_back(bindOnce(use, binding.name, scope));
  }
  let->operands.push_back(expandBody(bodyOf(use), use.form.location, scope));
  return let->variables.empty() ? let->operands[0] : let;
}

Expression *expandSequentialLet(const Use &use) {
  Expression *outermost = nullptr;
  Expression **hole = &outermost;
  Environment *scope = &use.environment;
  for (const NameAndValue &binding : parseBindings(use, use.operands[0])) {
    Expression *value = expandValue(binding, *scope);
    scope = &scope->makeChild();
    *hole = core::makeLet(scope->defineVariable(binding.name).variable, value, nullptr);
    hole = &(*hole)->operands[1];
  }
  *hole = expandBody(bodyOf(use), use.form.location, *scope);
  return outermost;
}

// letrec* is one of the orders that letrec allows.
Expression *expandRecursiveLet(const Use &use) {
  Environment &scope = use.environment.makeChild();
  Expression *body = core::make(Kind::Body, use.form.location);
  const HeapVector<NameAndValue> bindings = parseBindings(use, use.operands[0]);
  for (const NameAndValue &binding : bindings)
    body->variables.push_back(bindOnce(use, binding.name, scope));
  for (size_t index = 0; index < bindings.size(); ++index)
    body->operands.push_back(core::makeStore(Kind::Definition, body->variables[index],
                                             expandValue(bindings[index], scope),
                                             bindings[index].name.location));
  body->operands.push_back(expandBody(bodyOf(use), use.form.location, scope));
  return body;
}

template <bool IsRecursive> Expression *expandSyntaxLet(const Use &use) {
  Environment &scope = use.environment.makeChild();
  for (const NameAndValue &binding : parseBindings(use, use.operands[0])) {
    Environment &definitionScope = IsRecursive ? scope : use.environment;
    const Binding syntax = syntaxBinding(binding.name, binding.value, definitionScope);
    observer->noteDefinition(binding.name, scope.define(binding.name.datum, syntax), scope, {});
  }
  return expandBody(bodyOf(use), use.form.location, scope);
}

} // namespace

SpecialForms bindingForms() {
  static constexpr SpecialForm forms[] = {
      //> (lambda formals body ...) A procedure.
      {"lambda", "(lambda (parameter ...) body ...)", 2, many, expandLambda},
      //> (case-lambda (formals body ...) ...) A procedure that runs the first clause which takes
      //>   its arguments.
      {"case-lambda", "(case-lambda ((parameter ...) body ...) ...)", 0, many, expandCaseLambda},
      //> (let [name] ((variable value) ...) body ...) Binds the variables for the body. With a
      //>   name, the body can call itself.
      {"let", "(let [name] ((variable value) ...) body ...)", 1, many, expandLet},
      //> (let* ((variable value) ...) body ...) As `let`. Each value sees the variables before it.
      {"let*", "(let* ((variable value) ...) body ...)", 1, many, expandSequentialLet},
      //> (letrec ((variable value) ...) body ...) As `let`. The values see all the variables.
      {"letrec", "(letrec ((variable value) ...) body ...)", 1, many, expandRecursiveLet},
      //> (letrec* ((variable value) ...) body ...) The same as `letrec`, which here goes from left
      //>   to right too.
      {"letrec*", "(letrec* ((variable value) ...) body ...)", 1, many, expandRecursiveLet},
      //> (let-syntax ((name transformer) ...) body ...) Defines macros for the body.
      {"let-syntax", "(let-syntax ((name rules) ...) body ...)", 1, many, expandSyntaxLet<false>},
      //> (letrec-syntax ((name transformer) ...) body ...) As `let-syntax`. The macros see each
      //>   other.
      {"letrec-syntax", "(letrec-syntax ((name rules) ...) body ...)", 1, many,
       expandSyntaxLet<true>},
  };
  return forms;
}

} // namespace lispc
