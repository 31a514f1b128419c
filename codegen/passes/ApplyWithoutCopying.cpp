// `apply` gives its callee a fresh rest list. In (apply + numbers) nobody could tell that copy from
// the original: the callee changes nothing, and returns no part of its list. So it gets the
// original.
#include "codegen/ir/Clauses.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

#include <algorithm>

namespace lispc::ir {
namespace {

constexpr TypeSet holdsNoList = types::Number | types::Boolean | types::Character | types::Symbol |
                                types::String | types::Bytevector | types::Unspecified;

/// Whether the node might change a list, or let anything but its result hold on to one.
bool mayTouchLists(const Node &node) {
  if (!node.is<PrimitiveCall>())
    return node.is<Call, Assign>();
  const Effect effect = node.primitive()->effect;
  return effect == Effect::Writes || effect == Effect::Outside || effect == Effect::Calls ||
         (effect == Effect::Raises && !node.calls(known().raiseWrongType));
}

bool onlyReads(Function &function, HeapSet<const Function *> &seen) {
  bool reads = true;
  if (seen.insert(&function).second)
    forEachNode(*function.body, [&](const Node &node) {
      reads = reads && !mayTouchLists(node) &&
              (node.target() == nullptr || onlyReads(*node.target(), seen));
    });
  return reads;
}

/// The last clause, if it has a rest list that it may borrow.
Function *borrowingClause(const Procedure &procedure) {
  if (procedure.clauses.empty())
    return nullptr;
  Function *last = procedure.clauses.back();
  HeapSet<const Function *> seen;
  const bool isOnlyRest =
      last->hasRest && std::ranges::count_if(procedure.clauses, &Function::hasRest) == 1;
  return isOnlyRest && !last->spreadsRest() && last->result.is(holdsNoList) &&
                 onlyReads(*last, seen)
             ? last
             : nullptr;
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
