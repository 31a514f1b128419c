#include "frontend/evaluator/Survey.h"

namespace lispc::evaluator {
namespace {

using core::Expression;
using core::Kind;
using core::Variable;

/// The one clause of the procedure, if the body is a named `let`. Otherwise null.
const Expression *loopClauseOf(const Expression &body) {
  const core::Expressions &statements = body.statements();
  if (body.variables.size() != 1 || statements.size() != 2 || body.variables[0]->isAssigned ||
      !statements[0]->is(Kind::Definition) || !statements[0]->stored().isLoop)
    return nullptr;
  return statements[0]->stored().clauses().front();
}

class Surveyor {
public:
  explicit Surveyor(Survey &survey) : survey(survey) {}

  /// The expression is in tail position in the loops from `firstTailLoop` inwards.
  void visit(const Expression &expression, size_t firstTailLoop) {
    switch (expression.kind) {
    case Kind::If:
      visitOperand(expression.test());
      visit(expression.consequent(), firstTailLoop);
      return visit(expression.alternative(), firstTailLoop);
    case Kind::Let:
      visitOperands(expression.initialValues());
      return visit(expression.body(), firstTailLoop);
    case Kind::Body:
      return visitBody(expression, firstTailLoop);
    case Kind::Definition:
      return visitDefinition(expression);
    case Kind::Call:
      if (!isRepetition(expression, firstTailLoop))
        visitOperand(expression.callee());
      return visitOperands(expression.arguments());
    default:
      if (expression.variable != nullptr)
        noteMention(*expression.variable);
      return visitOperands(expression.operands);
    }
  }

private:
  struct OpenLoop {
    size_t parameterCount;
    /// The outer loops that are repeated from inside this one, and need it to be a loop too.
    HeapSet<const Variable *> dependants;
  };

  void visitOperand(const Expression &operand) { visit(operand, open.size()); }

  void visitOperands(Expression::Parts operands) {
    for (const Expression *operand : operands)
      visitOperand(*operand);
  }

  void noteMention(const Variable &variable) {
    survey.loops.erase(&variable);
    if (undefined.contains(&variable))
      survey.early.insert(&variable);
  }

  bool isRepetition(const Expression &call, size_t firstTailLoop) {
    const Variable *callee = call.callee().is(Kind::Reference) ? call.callee().variable : nullptr;
    const auto found = depths.find(callee);
    if (found == depths.end() || found->second < firstTailLoop ||
        open[found->second].parameterCount != call.arguments().size())
      return false;
    open.back().dependants.insert(callee);
    return true;
  }

  void visitDefinition(const Expression &definition) {
    // A procedure finds itself in its own frame.
    const bool isProcedure = definition.stored().is(Kind::Lambda);
    if (!isProcedure)
      visitOperand(definition.stored());
    if (undefined.erase(definition.variable) == 0)
      survey.early.insert(definition.variable);
    if (isProcedure)
      visitOperand(definition.stored());
  }

  void visitBody(const Expression &body, size_t firstTailLoop) {
    if (const Expression *clause = loopClauseOf(body))
      return visitLoop(body, *clause, firstTailLoop);
    undefined.insert(body.variables.begin(), body.variables.end());
    for (Expression *const &statement : body.statements())
      visit(*statement, &statement == &body.statements().back() ? firstTailLoop : open.size());
  }

  void visitLoop(const Expression &body, const Expression &clause, size_t firstTailLoop) {
    const Variable *name = body.variables.front();
    visitOperands(body.statements().back()->arguments());
    survey.loops.insert(name);
    depths[name] = open.size();
    open.push_back({clause.variables.size()});
    visit(clause.body(), firstTailLoop);
    const HeapSet<const Variable *> dependants = std::move(open.back().dependants);
    open.pop_back();
    depths.erase(name);
    const bool isLoop = survey.loops.contains(name);
    for (const Variable *outer : dependants)
      if (!isLoop)
        survey.loops.erase(outer);
      else if (outer != name)
        open.back().dependants.insert(outer);
  }

  Survey &survey;
  HeapSet<const Variable *> undefined;
  HeapVector<OpenLoop> open;
  /// The position of each loop in `open`.
  HeapMap<const Variable *, size_t> depths;
};

} // namespace

Survey::Survey(const Expression &expression) { Surveyor(*this).visit(expression, 0); }

} // namespace lispc::evaluator
