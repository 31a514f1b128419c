#include "codegen/lower/Lower.h"

#include "codegen/ir/Bindings.h"
#include "codegen/lower/DefinitionOrder.h"
#include "frontend/core/KnownPrimitives.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/core/Objects.h"

namespace lispc::ir {
namespace {

using core::Expression;
using core::Kind;

/// A macro can put any object in its result, but only data can be written to an executable.
void checkIsData(const Expression &constant) {
  static constexpr DiagnosticKind notData{"not-a-literal", "{} cannot be a constant of a program"};
  constexpr TypeSet alive = types::Procedure | types::Record | types::Box | types::Table |
                            types::Port | types::Error | types::Opaque;
  HeapSet<Value> visited;
  HeapVector<Value> pending{constant.value};
  while (!pending.empty()) {
    const Value value = pending.back();
    pending.pop_back();
    if (hasType(value, alive))
      raiseCompileError(constant.location, notData, {value});
    if (value.is<Pair>() && visited.insert(value).second)
      pending.insert(pending.end(), {car(value), cdr(value)});
    if (value.is<Vector>() && visited.insert(value).second)
      for (const Value element : value.as<Vector>().elements())
        pending.push_back(element);
  }
}

/// A variable that a macro brings in has the location of the macro's use, whose text is not its
/// name.
bool isWrittenByUser(const core::Variable &variable) {
  const SourceLocation place = variable.location;
  return isInUserCode(place) && expansionAt(place) == nullptr &&
         fileAt(place)->text.compare(place.offset, place.length, symbolName(variable.name)) == 0;
}

class Lowerer {
public:
  explicit Lowerer(bool hasThreads) : hasThreads(hasThreads) {}

  Node *lowerBody(const core::Expressions &statements) {
    const DefinitionOrder order = orderDefinitions(statements);
    checked.insert(order.checked.begin(), order.checked.end());
    Nodes nodes;
    declareEarly(order, statements, nodes);
    for (const DefinitionOrder::Step &step : order.steps) {
      if (step.statement == nullptr)
        nodes.push_back(lowerGroup(step.procedures));
      else if (Node *node = lowerStatement(*step.statement))
        nodes.push_back(node);
    }
    if (statements.empty() || statements.back()->kind == Kind::Definition)
      return makeSequence(std::move(nodes), makeConstant(unspecified));
    Node *result = nodes.back();
    nodes.pop_back();
    return makeSequence(std::move(nodes), result);
  }

private:
  Variable *variableFor(const core::Variable *source) {
    Variable *&variable = variables[source];
    if (variable == nullptr) {
      variable = create<Variable>(source->name);
      variable->isAssigned = source->isAssigned;
      variable->isTopLevel = source->global != nullptr;
      variable->isOptional = source->global != nullptr && source->global->isBuiltIn;
    }
    return variable;
  }

  /// As variableFor, in the procedure that binds the variable.
  Variable *declare(const core::Variable *source) {
    Variable *variable = variableFor(source);
    if (isWrittenByUser(*source))
      variable->site = makeSite(source->location, procedureName);
    return variable;
  }

  const Site *siteOf(const Expression &expression) const {
    return makeSite(expression.location, procedureName);
  }

  Nodes lowerEach(Expression::Parts expressions) {
    Nodes nodes;
    for (const Expression *expression : expressions)
      nodes.push_back(lower(*expression));
    return nodes;
  }

  Node *lower(const Expression &expression) {
    switch (expression.kind) {
    case Kind::Constant:
      checkIsData(expression);
      return makeConstant(expression.value);
    case Kind::Reference:
      return lowerReference(expression);
    case Kind::Assignment:
      return makeAssign(variableFor(expression.variable), lower(expression.stored()));
    case Kind::If:
      if (expression.test().primitive == &known().hasThreads)
        return lower(hasThreads ? expression.consequent() : expression.alternative());
      return make(If{lower(expression.test()), lower(expression.consequent()),
                     lower(expression.alternative())});
    case Kind::Lambda:
      return lowerLambda(expression);
    case Kind::Let:
      return lowerLet(expression);
    case Kind::Body:
      return lowerBody(expression.statements());
    case Kind::Call:
      return make(Call{lower(expression.callee()), lowerEach(expression.arguments())},
                  siteOf(expression));
    case Kind::PrimitiveCall:
      return lowerPrimitiveCall(expression);
    case Kind::Definition:
    case Kind::Clause:
      break;
    }
    std::abort();
  }

  Node *lowerPrimitiveCall(const Expression &call) {
    if (call.primitive == &known().hasThreads)
      return makeConstant(boolean(hasThreads));
    Node *node = makePrimitiveCall(*call.primitive, lowerEach(call.arguments()), siteOf(call));
    node->as<PrimitiveCall>().who = call.value;
    return node;
  }

  Node *lowerReference(const Expression &reference) {
    Variable *variable = variableFor(reference.variable);
    if (!checked.contains(&reference))
      return makeReference(variable);
    Variable *witness = witnesses.at(reference.variable);
    Node *check = make(CheckDefined{variable->name, makeReference(witness)}, siteOf(reference));
    Node *value = witness == variable ? check : makeSequence({check}, makeReference(variable));
    if (reference.earlierMeaning() == nullptr)
      return value;
    Node *isUndefined =
        makePrimitiveCall(known().isEq, {makeReference(witness), makeConstant(unbound)});
    return make(If{isUndefined, lower(*reference.earlierMeaning()), value});
  }

  Node *lowerLet(const Expression &let) {
    Variables bound;
    for (const core::Variable *variable : let.variables)
      bound.push_back(declare(variable));
    const Nodes values = lowerEach(let.initialValues());
    Node *body = lower(let.body());
    return makeSequence(makeBindings(bound, values), body);
  }

  Node *lowerLambda(const Expression &lambda) {
    Variable *variable = makeVariable(core::procedureName(lambda));
    Fix fix;
    addProcedure(fix, variable, lambda);
    return makeSequence({make(std::move(fix))}, makeReference(variable));
  }

  Node *lowerGroup(const core::Expressions &definitions) {
    Fix fix;
    for (const Expression *definition : definitions)
      addProcedure(fix, variableFor(definition->variable), definition->stored());
    return make(std::move(fix));
  }

  void addProcedure(Fix &fix, Variable *variable, const Expression &lambda) {
    Procedure procedure{lambda.value};
    const std::string_view name = core::procedureName(lambda);
    const std::string_view outer =
        std::exchange(procedureName, lambda.isLoop ? procedureName : name);
    for (const Expression *clause : lambda.clauses()) {
      auto *function = makeFunction(name);
      for (const core::Variable *parameter : clause->variables) {
        Variable *lowered = function->parameters.emplace_back(declare(parameter));
        lowered->parameterNumber = lambda.isLoop ? 0 : function->parameters.size();
      }
      function->site = siteOf(lambda);
      function->hasRest = clause->hasRest;
      function->usage = lambda.usage;
      function->isTopLevel = variable->isTopLevel;
      function->body = lower(clause->body());
      procedure.clauses.push_back(function);
      fix.functions.push_back(function);
    }
    procedureName = outer;
    fix.bindings.push_back(makeBind(variable, make(std::move(procedure))));
  }

  /// Binds the variables that must be in scope before their definitions. For a procedure it binds
  /// a flag that tells whether the definition has run, so that the procedure stays a constant.
  void declareEarly(const DefinitionOrder &order, const core::Expressions &statements,
                    Nodes &nodes) {
    if (order.early.empty())
      return;
    HeapSet<const core::Variable *> procedures;
    for (const Expression *statement : statements)
      if (definesProcedure(*statement))
        procedures.insert(statement->variable);
    for (const core::Variable *source : order.early) {
      Variable *witness = variableFor(source);
      if (procedures.contains(source)) {
        witness = create<Variable>(*witness);
        witness->name = intern(std::string(symbolName(source->name)) + "-defined");
      }
      witness->isAssigned = true;
      witnesses[source] = witness;
      nodes.push_back(makeBind(witness, makeConstant(unbound)));
    }
  }

  /// Null if nothing is left to do in the statement's own place.
  Node *lowerStatement(const Expression &statement) {
    if (statement.kind != Kind::Definition)
      return lower(statement);
    const auto witness = witnesses.find(statement.variable);
    const bool isEarly = witness != witnesses.end();
    if (definesProcedure(statement))
      return isEarly ? makeAssign(witness->second, makeConstant(trueValue)) : nullptr;
    Node *value = lower(statement.stored());
    return (isEarly ? makeAssign : makeBind)(declare(statement.variable), value);
  }

  bool hasThreads;
  HeapMap<const core::Variable *, Variable *> variables;
  /// For a variable that is in scope early, the one that holds `unbound` until it is defined.
  HeapMap<const core::Variable *, Variable *> witnesses;
  HeapSet<const Expression *> checked;
  std::string_view procedureName;
};

/// The built-in procedures come first, so that none of them ever counts as used too early.
core::Expressions allStatements(const core::Program &program) {
  core::Expressions statements;
  core::Expressions values;
  for (core::Variable *builtIn : program.builtIns) {
    Expression *definition =
        core::makeStore(Kind::Definition, builtIn, builtIn->global->definition(), {});
    (definesProcedure(*definition) ? statements : values).push_back(definition);
  }
  statements.insert(statements.end(), values.begin(), values.end());
  statements.insert(statements.end(), program.statements.begin(), program.statements.end());
  statements.push_back(core::makeConstant(unspecified));
  return statements;
}

} // namespace

Program lower(const core::Program &program) {
  const CollectionPause pause;
  auto *main = makeFunction("top-level");
  main->body = Lowerer(program.hasThreads).lowerBody(allStatements(program));
  return {.main = main, .hasThreads = program.hasThreads};
}

} // namespace lispc::ir
