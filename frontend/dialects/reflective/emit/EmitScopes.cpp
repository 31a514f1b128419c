// Functions, frames and blocks.
#include "frontend/dialects/common/Clauses.h"
#include "frontend/dialects/reflective/emit/Emitter.h"
#include "frontend/dialects/reflective/support/Context.h"

namespace lispc::reflective {
namespace {

Forms requiredParameters(const Scope &scope) {
  Forms identifiers;
  for (const Variable *parameter : std::span(scope.variables).first(scope.requiredCount))
    identifiers.push_back(parameter->identifier);
  return identifiers;
}

} // namespace

bool hasOwnDefine(const Variable &variable) {
  // A block's variable may not be defined in place if it is captured: each turn of a loop would
  // make a new one, and a closure must see the later turns.
  return !variable.isChecked &&
         (variable.isStatement() || (variable.isBlockStatement && !variable.isCaptured));
}

bool Emitter::isErased(const Variable &variable) const {
  return tree.mode == Mode::Closed && variable.isConstant() && isForCompilerOnly(variable);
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
      // Nothing reads the first value of an unchecked variable. Zero keeps the inferred type narrow
      // for the usual case, a loop's counter.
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

/// `holder` is the constant variable that is defined as this function, or null if there is none.
Form Emitter::emitLambda(const Node &lambda, const Variable *holder) {
  const Scope &scope = *lambda.scope;
  const SourceLocation location = lambda.location;
  const Form strict = emitStrictLambda(lambda);
  const std::string_view picker = tree.language.argumentPicker;
  if (picker.empty() || (scope.requiredCount == 0 && scope.hasRest))
    return strict;
  const Form self = holder != nullptr ? holder->identifier : freshName("lambda");
  const Form otherwise =
      makePaddingClause(location, self, scope.requiredCount, libraryName(picker));
  const Form procedure = call(location, "case-lambda", {strict.rest(), otherwise});
  if (holder != nullptr)
    return procedure;
  return call(location, "letrec", {makeForm({}, {makeForm({}, {self, procedure})}), self});
}

} // namespace lispc::reflective
