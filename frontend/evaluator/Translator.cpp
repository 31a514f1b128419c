#include "frontend/evaluator/Translator.h"

#include "frontend/evaluator/ClauseTranslator.h"
#include "frontend/evaluator/Procedures.h"
#include "runtime/core/Override.h"

#include <algorithm>

namespace lispc::evaluator {

using core::Expression;
using core::Kind;
using core::Variable;

Clause ClauseTranslator::translateClause(const Expression &clause, const Variable *self) {
  mayRepeat = true;
  ownClause = &clause;
  if (self != nullptr)
    registers[self] = closureRegister;
  Registers parameters(clause.variables.size());
  std::ranges::generate(parameters, [&] { return code.takeRegister(); });
  bindAll(clause.variables, parameters);
  translate(clause.body(), returned);
  return code.finish(clause.arity(), hasSafePoints);
}

Clause ClauseTranslator::translateThunk(const Expression &body) {
  translate(body, returned);
  return code.finish({0, false}, false);
}

void ClauseTranslator::translate(const Expression &expression, const Destination &destination) {
  const Assembler::RegisterScope temporaries(code);
  switch (expression.kind) {
  case Kind::Constant:
    return deliverConstant(expression.value, destination);
  case Kind::Reference:
    return translateReference(expression, destination);
  case Kind::Assignment:
  case Kind::Definition:
    translateStore(expression);
    return deliverConstant(unspecified, destination);
  case Kind::If:
    return translateIf(expression, destination);
  case Kind::Lambda:
    return translateLambda(expression, nullptr, destination);
  case Kind::Let:
    bindAll(expression.variables, operandsFor(expression.initialValues(), expression.variables));
    return translate(expression.body(), destination);
  case Kind::Body:
    return translateBody(expression, destination);
  case Kind::Call:
    return translateCall(expression, destination);
  case Kind::PrimitiveCall:
    return translatePrimitiveCall(expression, destination);
  case Kind::Clause:
    break;
  }
  std::abort();
}

const Site *ClauseTranslator::siteOf(const Expression &expression) const {
  return inlined.empty() ? makeSite(expression.location, procedure) : inlinedAt;
}

void ClauseTranslator::deliver(Register value, const Destination &destination) {
  if (destination.kind == Destination::Kind::Return)
    code.add({.run = returnValue, .flow = Flow::Leaves}, {value});
  else if (destination.kind == Destination::Kind::Test)
    addBranch({.run = testRegister}, {&value, 1}, destination);
  else if (destination.kind == Destination::Kind::Store && value != destination.result)
    code.add({.run = copyRegister, .result = destination.result}, {value});
}

void ClauseTranslator::addBranch(Instruction test, std::span<const Register> operands,
                                 const Destination &targets) {
  test.yes = targets.yes;
  test.no = targets.no;
  test.flow = Flow::Branches;
  code.add(test, operands);
}

void ClauseTranslator::compute(Instruction instruction, std::span<const Register> operands,
                               const Destination &destination) {
  instruction.result =
      destination.kind == Destination::Kind::Store ? destination.result : code.takeRegister();
  code.add(instruction, operands);
  deliver(instruction.result, destination);
}

void ClauseTranslator::deliverConstant(Value value, const Destination &destination) {
  if (destination.kind == Destination::Kind::Test)
    code.addJump(isTrue(value) ? destination.yes : destination.no);
  else if (destination.kind != Destination::Kind::Drop)
    compute({.run = loadConstant, .constant = value}, {}, destination);
}

Register ClauseTranslator::inNewRegister(const Expression &expression) {
  const Register result = code.takeRegister();
  translate(expression, Destination::store(result));
  return result;
}

Register ClauseTranslator::constantOperand(Value value) {
  const Register result = code.takeRegister();
  deliverConstant(value, Destination::store(result));
  return result;
}

Register ClauseTranslator::operandFor(const Expression &expression) {
  if (expression.is(Kind::Reference) && !unit.survey.needsBox(*expression.variable))
    if (const auto found = registers.find(expression.variable); found != registers.end())
      return found->second;
  return inNewRegister(expression);
}

Registers ClauseTranslator::operandsFor(Expression::Parts expressions,
                                        const core::Variables &variables) {
  Registers operands;
  for (size_t index = 0; index < expressions.size(); ++index) {
    const bool isBoxed = index < variables.size() && unit.survey.needsBox(*variables[index]);
    operands.push_back(isBoxed ? inNewRegister(*expressions[index])
                               : operandFor(*expressions[index]));
  }
  return operands;
}

void ClauseTranslator::translateBranches(const Destination &test, const Destination &destination,
                                         const std::function<void()> &whenTrue,
                                         const std::function<void()> &whenFalse) {
  const Label join = code.makeLabel();
  code.place(test.yes);
  whenTrue();
  if (destination.fallsThrough())
    code.addJump(join);
  code.place(test.no);
  whenFalse();
  code.place(join);
}

void ClauseTranslator::translateIf(const Expression &choice, const Destination &destination) {
  const Destination test = Destination::test(code.makeLabel(), code.makeLabel());
  translate(choice.test(), test);
  translateBranches(
      test, destination, [&] { translate(choice.consequent(), destination); },
      [&] { translate(choice.alternative(), destination); });
}

void ClauseTranslator::translateBody(const Expression &body, const Destination &destination) {
  if (body.variables.size() == 1 && unit.survey.loops.contains(body.variables.front()))
    return translateLoop(body, destination);
  for (const Variable *variable : body.variables)
    bind(*variable,
         unit.survey.needsBox(*variable) ? constantOperand(unbound) : code.takeRegister());
  if (body.statements().empty())
    deliverConstant(unspecified, destination);
  for (Expression *const &statement : body.statements())
    translate(*statement, &statement == &body.statements().back() ? destination : dropped);
}

void ClauseTranslator::translateLoop(const Expression &body, const Destination &destination) {
  const Expression &lambda = body.statements().front()->stored();
  const Expression &clause = *lambda.clauses().front();
  Registers variables;
  for (const Expression *value : body.statements().back()->arguments())
    variables.push_back(inNewRegister(*value));
  const Loop loop{code.makeLabel(), variables.empty() ? 0 : variables.front(), isUsers(lambda)};
  loops[body.variables.front()] = loop;
  code.place(loop.start);
  bindAll(clause.variables, variables);
  const Override repeats(mayRepeat, true);
  translate(clause.body(), destination);
}

void ClauseTranslator::translateRepetition(const Expression &call, const Loop &loop) {
  // Many values are moved one by one, so none may be in a variable of the loop.
  const bool areMany = call.arguments().size() > registerArguments;
  Registers values;
  for (const Expression *value : call.arguments())
    values.push_back(areMany ? inNewRegister(*value) : operandFor(*value));
  code.add({.site = siteOf(call),
            .run = repeatHandler(values.size()),
            .constant = boolean(loop.hasSafePoint),
            .result = loop.firstVariable,
            .yes = loop.start,
            .flow = Flow::Jumps},
           values);
}

const Lambda &translateThunk(const Expression &expression) {
  Unit unit{Survey(expression)};
  Captures none;
  return *makeLambda({"", 1}, {ClauseTranslator(unit, none, "", false).translateThunk(expression)});
}

} // namespace lispc::evaluator
