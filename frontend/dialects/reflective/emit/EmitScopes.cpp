// Programs, functions, frames and guards.
#include "frontend/dialects/reflective/emit/Emitter.h"
#include "frontend/dialects/reflective/support/Context.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

constexpr std::string_view sessionContextName = "%context";

void append(Forms &forms, const Forms &more) {
  forms.insert(forms.end(), more.begin(), more.end());
}

/// Sorted by text, so that the output does not depend on addresses.
Value listOfDistinct(Names names) {
  std::ranges::sort(names, {}, symbolName);
  names.erase(std::ranges::unique(names).begin(), names.end());
  return makeList(names);
}

Forms requiredParameters(const Scope &scope) {
  Forms identifiers;
  for (const Variable *parameter : std::span(scope.variables).first(scope.requiredCount))
    identifiers.push_back(parameter->identifier);
  return identifiers;
}

} // namespace

bool hasOwnDefine(const Variable &variable) {
  // A closure must see the later turns of a loop change the same variable.
  return !variable.isChecked &&
         (variable.isStatement || (variable.isBlockStatement && !variable.isCaptured));
}

bool continuesSession(const Environment &environment) {
  return environment.findHere(intern(sessionContextName)) != nullptr;
}

bool Emitter::isErased(const Variable &variable) const {
  return tree.mode == Mode::Closed && variable.isConstant() && isForCompilerOnly(variable);
}

void Emitter::relyOn(const Node &node) {
  reliance.values.insert(reliance.values.end(), node.reliesOn.begin(), node.reliesOn.end());
  reliance.needsCompiler |= node.needsCompiler;
}

Form Emitter::emitFlag(const Reliance &watched) {
  watchedGroups.push_back(cons(listOfDistinct(watched.values), listOfDistinct(watched.procedures)));
  return call({}, "%record-ref", {flags, fromIndex(watchedGroups.size() - 1)});
}

Form Emitter::flagOf(Value name) {
  if (!flagsByName.contains(name))
    flagsByName.emplace(name, emitFlag({.values = {name}}));
  return flagsByName.at(name);
}

Form Emitter::emitGuard(const Reliance &watched, const Scope &scope) {
  Forms tests{emitFlag(watched)};
  for (const Variable *variable : scope.variables)
    if (variable->isCalled)
      tests.push_back(call({}, "%no-operative?", {variable->identifier}));
  return call({}, "and", {}, tests);
}

/// If the scope has no frame, the fallback makes one of its parameters.
Form Emitter::emitGuarded(const Node &node, const Scope &scope,
                          const std::function<Form()> &emitCode) {
  Reliance outer = std::exchange(reliance, {});
  const Form code = emitCode();
  const Reliance inner = std::exchange(reliance, std::move(outer));
  reliance.needsCompiler |= inner.needsCompiler;
  const bool testsParameters = std::ranges::any_of(scope.variables, &Variable::isCalled);
  if (inner.needsCompiler || (inner.values.empty() && inner.procedures.empty() && !testsParameters))
    return code;
  const Form frame = scope.hasFrame ? scope.frame : emitFrame(scope);
  const Form fallback =
      call(node.location, "%evaluate", {quotedDialect(), emitDatum(node.source), frame});
  return call(node.location, "if", {emitGuard(inner, scope), code, fallback});
}

Form Emitter::emitFrame(const Scope &scope) {
  HeapVector<Value> layout{intern("context"), intern("parent"), intern("table")};
  Forms fields{scope.parent != nullptr ? scope.parent->frame : Form(falseValue), falseValue};
  for (const Variable *variable : scope.variables) {
    layout.push_back(variable->name);
    if (variable->isDormant)
      fields.push_back(call({}, "%dormant-built-in", {quotedDialect(), quoteForm(variable->name)}));
    else if (variable->isBuiltIn())
      fields.push_back(emitBuiltIn(*variable));
    else
      fields.push_back(variable->isBoundOnEntry ? variable->identifier
                                                : call({}, "eof-object", {}));
  }
  return call({}, "%make-record", {quoteForm(makeVector(layout))}, fields);
}

/// The definitions that come before the statements of a scope.
Forms Emitter::emitPreamble(const Scope &scope) {
  Forms definitions;
  const auto define = [&](const Form &name, const Form &value) {
    definitions.push_back(call({}, "define", {name, value}));
  };
  if (hasFrame(scope))
    define(scope.frame, emitFrame(scope));
  for (Variable *variable : scope.variables) {
    if (isHoisted(*variable)) {
      define(variable->identifier, emitLambda(*variable->value, variable));
      if (const Scope *function = variable->value->scope; sealed.contains(function))
        define(sealed.at(function).copy, emitSealedCopy(*function));
    } else if (hasFrame(scope) || isErased(*variable)) {
      continue;
    } else if (variable->isBuiltIn() && variable->isAssigned) {
      variable->identifier = freshName(symbolName(variable->name));
      define(variable->identifier, emitBuiltIn(*variable));
    } else if (!variable->isBoundOnEntry && !hasOwnDefine(*variable)) {
      // Nothing reads the first value of an unchecked variable, and a number suits most loops.
      define(variable->identifier, variable->isChecked ? call({}, "eof-object", {}) : fixnum(0));
    }
  }
  return definitions;
}

/// The body of a scope that has no frame, where definitions can stay definitions.
void Emitter::emitStatements(const Node &node, bool needsResult, Forms &statements) {
  if (node.kind == NodeKind::Require && node.scope->isSpliced) {
    if (emittedModules.insert(node.scope).second)
      emitStatements(*node.scope->body, false, statements);
    return;
  }
  if (node.kind == NodeKind::Sequence && !node.operands.empty()) {
    relyOn(node);
    for (Node *const &statement : node.operands)
      emitStatements(*statement, needsResult && &statement == &node.operands.back(), statements);
    return;
  }
  const Variable *variable = node.variable;
  if (variable != nullptr && isErased(*variable) && !needsResult)
    return;
  if (variable == nullptr || variable->value != node.operands[0] || !hasOwnDefine(*variable) ||
      isErased(*variable)) {
    statements.push_back(emit(node));
    return;
  }
  relyOn(node);
  const Node &value = *variable->value;
  const bool isFunction = value.kind == NodeKind::Lambda && variable->isConstant();
  const Form code = isFunction ? emitLambda(value, variable) : emit(value);
  statements.push_back(call(node.location, "define", {variable->identifier, code}));
  if (needsResult)
    statements.emplace_back(variable->identifier.datum, node.location);
}

Form Emitter::emitBlock(const Node &sequence, Forms statements) {
  emitStatements(sequence, true, statements);
  return call(sequence.location, "let", {emptyList}, statements);
}

Form Emitter::emitSealedCopy(const Scope &scope) {
  const Reliance outer = reliance;
  omitsGuards = true;
  const Form body = emitBlock(*scope.body, emitPreamble(scope));
  omitsGuards = false;
  reliance = outer;
  return call(body.location, "lambda", {makeForm({}, requiredParameters(scope)), body});
}

Form Emitter::emitFunctionBody(const Scope &scope) {
  const SourceLocation location = scope.body->location;
  if (hasFrame(scope)) {
    Forms statements = emitPreamble(scope);
    statements.push_back(emitSequence(*scope.body));
    return call(location, "let", {emptyList}, statements);
  }
  const auto emitCode = [&] { return emitBlock(*scope.body, emitPreamble(scope)); };
  if (!scope.parent->hasFrame)
    return emitCode();
  const Form guarded = emitGuarded(*scope.body, scope, emitCode);
  if (!sealed.contains(&scope))
    return guarded;
  const auto &[copy, reliesOn] = sealed.at(&scope);
  return call(location, "if",
              {emitFlag({.values = reliesOn}),
               makeForm(location, {copy}, requiredParameters(scope)), guarded});
}

Form Emitter::emitStrictLambda(const Node &lambda) {
  relyOn(lambda);
  const Scope &scope = *lambda.scope;
  const Forms required = requiredParameters(scope);
  const Form rest = scope.hasRest ? scope.variables[scope.requiredCount]->identifier : Form();
  return call(lambda.location, "lambda",
              {makeForm(lambda.location, required, rest.datum), emitFunctionBody(scope)});
}

/// `holder` is the variable whose own definition gives it this function for good, if one does.
Form Emitter::emitLambda(const Node &lambda, const Variable *holder) {
  const Scope &scope = *lambda.scope;
  const SourceLocation location = lambda.location;
  const Form strict = emitStrictLambda(lambda);
  if (!tree.language.hasLenientArity || (scope.requiredCount == 0 && scope.hasRest))
    return strict;
  const Form self = holder != nullptr ? holder->identifier : freshName("lambda");
  const Form arguments = freshName("arguments");
  Forms padded;
  for (size_t index = 0; index < scope.requiredCount; ++index)
    padded.push_back(call({}, "%argument-or-null", {arguments, fromIndex(index)}));
  const Form otherwise = makeForm(location, {arguments, makeForm(location, {self}, padded)});
  const Form procedure = call(location, "case-lambda", {strict.rest(), otherwise});
  if (holder != nullptr)
    return procedure;
  return call(location, "letrec", {makeForm({}, {makeForm({}, {self, procedure})}), self});
}

void Emitter::emitModules(Forms &statements) {
  for (const Scope *module : std::span(tree.modules).subspan(tree.earlierModuleCount)) {
    append(statements, emitPreamble(*module));
    if (module->isSpliced)
      continue;
    const Form once = call({}, "%once", {emitSequence(*module->body)});
    statements.push_back(call({}, "define", {module->runner, once}));
  }
}

Forms Emitter::emitProgram(bool needsResult) {
  const Scope &topLevel = tree.topLevel;
  Forms statements = emitPreamble(tree.builtIns);
  emitModules(statements);
  append(statements, emitPreamble(topLevel));
  statements.push_back(call({}, "%set-error-printer!", {makeAlias(intern("%show"), library)}));
  if (tree.mode == Mode::Closed) {
    if (!topLevel.body->operands.empty())
      emitStatements(*topLevel.body, needsResult, statements);
    return statements;
  }
  statements.push_back(call({}, "%start-evaluator!", {}));
  if (!tree.language.higherOrderBuiltIns.empty())
    statements.push_back(call({}, "%note-caller!", {falseValue, topLevel.frame}));
  // The last statement's value is kept, since the exports must follow it.
  const Form result = freshName("result");
  for (Node *const &statement : topLevel.body->operands) {
    const Form code = emitStatement(*statement);
    const bool isLast = &statement == &topLevel.body->operands.back();
    statements.push_back(isLast ? call(statement->location, "define", {result, code}) : code);
  }
  for (const Variable *variable : topLevel.variables)
    if (!isHoisted(*variable))
      statements.push_back(call({}, "define", {variable->identifier, emitStorage(*variable)}));
  if (Session::current().isOpenToHost())
    statements.push_back(call({}, "define", {intern(sessionContextName), topLevel.frame}));
  if (needsResult)
    statements.push_back(result);
  const Form watch = call({}, "%watch-names", {quoteForm(makeVector(watchedGroups))});
  const Form places = call({}, "%note-quoted-places!", {quoteForm(quotedPlaces.toVector())});
  statements.insert(statements.begin(), {call({}, "define", {flags, watch}), places});
  return statements;
}

Forms Emitter::emitEntry(Environment &environment) {
  Forms statements;
  const Form context = tree.topLevel.frame = intern(sessionContextName);
  tree.builtIns.frame = intern("%built-ins");
  if (!continuesSession(environment)) {
    statements = emitPreamble(tree.builtIns);
    append(statements, emitPreamble(tree.topLevel));
    statements.push_back(call({}, "%start-evaluator!", {}));
    statements.push_back(call({}, "%set-error-printer!", {makeAlias(intern("%show"), library)}));
    for (const Value name : environment.definitions)
      if (isInterned(name))
        statements.push_back(call({}, "%context-define!", {context, quoteForm(name), name}));
  }
  emitModules(statements);
  append(statements, emitEach(tree.topLevel.body->operands));
  return statements;
}

Form Emitter::emitProcedure() {
  const Scope &topLevel = tree.topLevel;
  return call({}, "lambda", {makeForm({}, {topLevel.frame, parts}), emitSequence(*topLevel.body)});
}

} // namespace lispc::reflective
