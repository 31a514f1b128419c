// `apply` gives its callee a fresh rest list. In (apply + numbers) nobody could tell that copy from
// the original: the callee changes nothing, and only walks along its list. So it gets the original.
#include "codegen/ir/Clauses.h"
#include "codegen/passes/ListSurvey.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

#include <algorithm>

namespace lispc::ir {
namespace {

bool mayChangeLists(const Node &node) {
  if (!node.is<PrimitiveCall>())
    return node.is<Call>();
  const Effect effect = node.primitive()->effect;
  return effect == Effect::Writes || effect == Effect::Outside || effect == Effect::Calls;
}

/// Follows a rest list through the functions that its clause calls.
class Borrower {
public:
  bool onlyWalks(Function &clause) {
    hold(*clause.parameters.back());
    for (size_t count = 0; isHarmless && std::exchange(count, tails.size()) != tails.size();) {
      visited.clear();
      visitFunction(clause);
    }
    return isHarmless;
  }

private:
  bool isTail(const Node &node) const {
    return node.calls(known().cdr) ? isTail(*node.argument(0))
                                   : node.is<Reference>() && tails.contains(node.variable());
  }

  void hold(const Variable &variable) {
    isHarmless &= !variable.isAssigned;
    tails.insert(&variable);
  }

  /// Whether the primitive keeps no pair of that argument. It is a proper list, so the library's
  /// checks for one do not fail.
  static bool onlyReads(const Node &call, size_t index) {
    const Primitive &primitive = *call.primitive();
    const bool convertsList =
        primitive.parameter(index) == types::List &&
        primitive.result.within(types::String | types::Vector | types::Bytevector);
    return lists::inspectsList(call) || convertsList || lists::refusesImproperList(call);
  }

  void visitFunction(Function &function) {
    if (visited.insert(&function).second)
      visit(*function.body);
  }

  void visit(Node &node) {
    // A closure could read the list after the call has returned.
    isHarmless &= !isTail(node) && !mayChangeLists(node) && !node.is<Procedure>();
    const std::vector<Node *> operands = operandsOf(node);
    for (size_t index = 0; isHarmless && index < operands.size(); ++index) {
      Node &operand = *operands[index];
      if (isTail(operand) && node.is<Bind, DirectCall>())
        hold(node.is<Bind>() ? *node.variable() : *node.target()->parameters[index]);
      else if (!isTail(operand) || !node.is<PrimitiveCall>() || !onlyReads(node, index))
        visit(operand);
    }
    for (Function *function : node.definedFunctions())
      visitFunction(*function);
    if (isHarmless && node.is<DirectCall>())
      visitFunction(*node.target());
  }

  HeapSet<const Variable *> tails;
  HeapSet<const Function *> visited;
  bool isHarmless = true;
};

/// The last clause, if it has a rest list that it may borrow.
Function *borrowingClause(const Procedure &procedure) {
  if (std::ranges::count_if(procedure.clauses, &Function::hasRest) != 1)
    return nullptr;
  Function *last = procedure.clauses.back();
  return last->hasRest && !last->spreadsRest() && Borrower().onlyWalks(*last) ? last : nullptr;
}

Node *applyDirectly(const Node &call, const Procedure &procedure, Function &clause) {
  int64_t longestForOthers = static_cast<int64_t>(clause.arity().required) - 1;
  for (const Function *other : std::span(procedure.clauses).first(procedure.clauses.size() - 1))
    longestForOthers = std::max<int64_t>(longestForOthers, other->arity().required);
  Variable *list = makeVariable("list");
  const auto tail = [&](size_t position) {
    Node *rest = makeReference(list);
    while (position-- > 0)
      rest = makePrimitiveCall(known().cdr, {rest});
    return rest;
  };
  Nodes arguments;
  while (arguments.size() < clause.arity().required)
    arguments.push_back(makePrimitiveCall(known().car, {tail(arguments.size())}));
  arguments.push_back(tail(arguments.size()));
  // The length of what is no proper list is negative.
  Node *isLongEnough =
      makePrimitiveCall(known().isGreater, {makePrimitiveCall(known().listLength, {tail(0)}),
                                            makeConstant(fixnum(longestForOthers))});
  return makeSequence(
      {makeBind(list, call.argument(1))},
      makeIf(isLongEnough, makeDirectCall(&clause, std::move(arguments), call.site),
             makePrimitiveCall(known().apply, {call.argument(0), tail(0)}, call.site)));
}

} // namespace

void applyWithoutCopying(Program &program) {
  const KnownProcedures procedures = findProcedures(program);
  Nodes calls;
  forEachNode(program, [&](Node &node) {
    if (node.calls(known().apply) && procedureIn(*node.argument(0), procedures) != nullptr)
      calls.push_back(&node);
  });
  for (Node *call : calls) {
    const Procedure &procedure = *procedureIn(*call->argument(0), procedures);
    if (Function *clause = borrowingClause(procedure))
      *call = *applyDirectly(*call, procedure, *clause);
  }
}

} // namespace lispc::ir
