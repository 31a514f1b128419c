#include "frontend/core/KnownPrimitives.h"
#include "frontend/evaluator/ClauseTranslator.h"
#include "frontend/evaluator/Inlining.h"
#include "frontend/evaluator/Operations.h"
#include "frontend/evaluator/Procedures.h"
#include "frontend/evaluator/Translator.h"
#include "frontend/source/BuildContext.h"
#include "runtime/core/Override.h"

#include <algorithm>

namespace lispc::evaluator {

using core::Expression;
using core::Kind;
using core::Variable;

namespace {

/// It looks only at the top, so that translation stays linear.
bool mayCall(const Expression *argument) {
  const auto isSimple = [](const Expression *each) {
    return each->is(Kind::Constant) || each->is(Kind::Reference);
  };
  const bool isOperation =
      argument->is(Kind::PrimitiveCall) && argument->primitive->effect != Effect::Calls;
  return !isSimple(argument) && !(isOperation && std::ranges::all_of(argument->operands, isSimple));
}

} // namespace

bool ClauseTranslator::isUsers(const Expression &lambda) {
  return isInUserCode(lambda.location) || !lambda.location;
}

void ClauseTranslator::translateLambda(const Expression &lambda, const Variable *self,
                                       const Destination &destination) {
  const std::string_view own = core::procedureName(lambda);
  Captures inner;
  HeapVector<Clause> clauses;
  for (const Expression *clause : lambda.clauses())
    clauses.push_back(
        ClauseTranslator(unit, inner, lambda.isLoop ? procedure : own, isUsers(lambda))
            .translateClause(*clause, self));
  Registers captured;
  for (const Variable *variable : inner.variables)
    captured.push_back(holderOf(*variable));
  const char *name = isTrue(lambda.value) ? copyToHeap(own).data() : "";
  compute(
      {.run = makeClosure, .subject = makeLambda({name, arityMask(lambda)}, std::move(clauses))},
      captured, destination);
}

void ClauseTranslator::addCall(const Registers &operands, const Site *site,
                               const Destination &destination, const GlobalUse *global) {
  const bool isTail = destination.kind == Destination::Kind::Return;
  const size_t count = operands.size() - (global != nullptr ? 0 : 1);
  if (count > initialArgumentCapacity)
    code.add(
        {.site = site, .run = reserveBuffer, .constant = fromIndex(count), .flow = Flow::Stores});
  const Instruction call{.site = site,
                         .run = callHandler(count, global != nullptr, isTail),
                         .subject = global,
                         .flow = isTail ? Flow::Leaves : Flow::Calls};
  if (isTail)
    code.add(call, operands);
  else
    compute(call, operands, destination);
}

bool ClauseTranslator::isSettledGlobal(const Expression &call) const {
  const Expression &callee = call.callee();
  if (!callee.is(Kind::Reference) || callee.variable->global == nullptr)
    return false;
  const core::Global &global = *callee.variable->global;
  if (global.isOpen && std::ranges::any_of(call.arguments(), mayCall))
    return false;
  return !callee.variable->isAssigned && !isTrue(global.getter) &&
         callee.earlierMeaning() == nullptr &&
         (global.isBuiltIn || global.value != unbound || unit.known.contains(callee.variable));
}

bool ClauseTranslator::tryToInline(const Expression &call, const Destination &destination) {
  constexpr size_t deepestInlining = 3;
  const bool isWorthwhile = mayRepeat && inlined.size() < deepestInlining;
  const Expression *clause = isWorthwhile ? clauseToInline(call) : nullptr;
  // A clause cannot be inlined inside itself, since each variable has one register at a time.
  if (clause == nullptr || clause == ownClause || std::ranges::count(inlined, clause) > 0)
    return false;
  bindAll(clause->variables, operandsFor(call.arguments()));
  const Override site(inlinedAt, siteOf(call));
  inlined.push_back(clause);
  translate(clause->body(), destination);
  inlined.pop_back();
  return true;
}

void ClauseTranslator::translateCall(const Expression &call, const Destination &destination) {
  const Expression &callee = call.callee();
  if (const auto loop = loops.find(callee.variable); loop != loops.end())
    return translateRepetition(call, Loop(loop->second));
  if (tryToInline(call, destination))
    return;
  if (isSettledGlobal(call))
    return addCall(operandsFor(call.arguments()), siteOf(call), destination, makeGlobalUse(callee));
  const Register procedureValue = operandFor(callee);
  Registers operands = operandsFor(call.arguments());
  operands.push_back(procedureValue);
  addCall(operands, siteOf(call), destination);
}

void ClauseTranslator::translateControlCall(const Expression &call,
                                            const Destination &destination) {
  const auto *callee = create<Procedure>(reinterpret_cast<Entry>(call.primitive->function));
  Registers operands = operandsFor(call.arguments());
  operands.push_back(constantOperand(Value::of(callee)));
  addCall(operands, siteOf(call), destination);
}

void ClauseTranslator::translatePrimitiveCall(const Expression &call,
                                              const Destination &destination) {
  const Primitive &primitive =
      substitutePrimitive != nullptr ? substitutePrimitive(*call.primitive) : *call.primitive;
  const Expression::Parts arguments = call.arguments();
  const bool branches = destination.kind == Destination::Kind::Test;
  if (buildContext != nullptr)
    buildContext->notePrimitive(primitive);
  if (primitive.kind == PrimitiveKind::Control)
    return translateControlCall(call, destination);
  if (branches && &primitive == &known().isFalse)
    return translate(*arguments.front(), Destination::test(destination.no, destination.yes));
  const bool hasConstant = takesConstant(primitive) && arguments.back()->is(Kind::Constant);
  const Registers operands = operandsFor(arguments.first(arguments.size() - (hasConstant ? 1 : 0)));
  const Instruction instruction{.site = siteOf(call),
                                .run = primitiveHandler(primitive, hasConstant, branches),
                                .constant = hasConstant ? arguments.back()->value : unspecified,
                                .subject = create<PrimitiveUse>(primitive, call.value)};
  if (branches)
    addBranch(instruction, operands, destination);
  else
    compute(instruction, operands, destination);
}

} // namespace lispc::evaluator
