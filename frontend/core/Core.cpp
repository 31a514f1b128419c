#include "frontend/core/Core.h"

#include "runtime/core/Objects.h"

namespace lispc::core {
namespace {

/// Each built-in that has changed, with what it was before.
HeapVector<std::pair<Global *, Global>> &changedBuiltIns() {
  static HeapVector<std::pair<Global *, Global>> changed;
  return changed;
}

} // namespace

Expression *Global::definition() {
  PendingDefinition *source = std::exchange(pending, nullptr);
  if (source == nullptr)
    return expanded;
  try {
    return expanded = source->expand();
  } catch (...) {
    // A built-in fails to expand only by reaching a limit that the program around it had nearly
    // used up. It stays pending, so that a later use can try again.
    if (isBuiltIn)
      pending = source;
    throw;
  }
}

void Global::prepareToChange() {
  if (!isBuiltIn || isChanged)
    return;
  changedBuiltIns().emplace_back(this, *this);
  isChanged = true;
}

void restoreBuiltIns() {
  for (const auto &[global, original] : std::exchange(changedBuiltIns(), {}))
    *global = original;
}

Expression *make(Kind kind, SourceLocation location, Expressions operands) {
  auto *expression = create<Expression>(kind);
  expression->location = location;
  expression->operands = std::move(operands);
  return expression;
}

Expression *makeConstant(Value value, SourceLocation location) {
  Expression *constant = make(Kind::Constant, location);
  constant->value = value;
  return constant;
}

Expression *makeReference(Variable *variable, SourceLocation location) {
  Expression *reference = make(Kind::Reference, location);
  reference->variable = variable;
  return reference;
}

Expression *makeStore(Kind kind, Variable *variable, Expression *value, SourceLocation location) {
  Expression *store = make(kind, location, {value});
  store->variable = variable;
  variable->isAssigned |= kind == Kind::Assignment;
  return store;
}

Expression *makeLet(Variable *variable, Expression *value, Expression *body) {
  Expression *let = make(Kind::Let, value->location, {value, body});
  let->variables = {variable};
  return let;
}

Expression *makeClause(Variables parameters, Expression *body) {
  Expression *clause = make(Kind::Clause, body->location, {body});
  clause->variables = std::move(parameters);
  return clause;
}

Expression *makeLambda(Value name, Variables parameters, Expression *body) {
  Expression *lambda =
      make(Kind::Lambda, body->location, {makeClause(std::move(parameters), body)});
  lambda->value = name;
  return lambda;
}

Expression *makePrimitiveCall(const Primitive &primitive, Expressions arguments,
                              SourceLocation location) {
  Expression *call = make(Kind::PrimitiveCall, location, std::move(arguments));
  const std::string_view name = primitive.name;
  call->primitive = &primitive;
  call->value = intern(name.substr(name.starts_with('%') ? 1 : 0));
  return call;
}

Variable *makeTemporary(std::string_view name) { return create<Variable>(intern(name)); }

int64_t arityMask(const Expression &lambda) {
  int64_t mask = 0;
  for (const Expression *clause : lambda.clauses())
    mask |= clause->arity().mask();
  return mask;
}

const Expression *clauseFor(const Expression &lambda, size_t count) {
  for (const Expression *clause : lambda.clauses())
    if (clause->arity().accepts(count))
      return clause;
  return nullptr;
}

std::string_view procedureName(const Expression &lambda) {
  return lambda.value.is<Symbol>() ? symbolName(lambda.value) : "lambda";
}

} // namespace lispc::core
