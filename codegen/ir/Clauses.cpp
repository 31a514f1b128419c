#include "codegen/ir/Clauses.h"

#include "codegen/ir/Walk.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {

KnownProcedures findProcedures(const Program &program) {
  KnownProcedures procedures;
  forEachNode(program, [&](const Node &node) {
    if (const auto *bind = node.getIf<Bind>(); bind != nullptr && bind->value->is<Procedure>())
      procedures[bind->variable] = &bind->value->as<Procedure>();
  });
  return procedures;
}

const Procedure *procedureIn(const Node &operand, const KnownProcedures &procedures) {
  const auto found = procedures.find(operand.is<Reference>() ? operand.variable() : nullptr);
  return found != procedures.end() ? found->second : nullptr;
}

Function *clauseFor(const Procedure &procedure, size_t count) {
  for (Function *clause : procedure.clauses)
    if (clause->arity().accepts(count))
      return clause;
  return nullptr;
}

Nodes argumentsFor(const Function &clause, Nodes given) {
  if (!clause.hasRest)
    return given;
  const size_t required = clause.arity().required;
  if (clause.spreadsRest()) {
    Node *count = makeConstant(fromIndex(given.size() - required));
    given.insert(given.begin() + required, count);
  }
  while (given.size() + 1 < clause.parameters.size())
    given.push_back(makeConstant(falseValue));
  const auto rest = given.begin() + (clause.parameters.size() - 1);
  Node *list = makePrimitiveCall(known().list, Nodes(rest, given.end()));
  given.erase(rest, given.end());
  given.push_back(list);
  return given;
}

std::optional<Nodes> elementsOf(const Node &list) {
  if (list.calls(known().list))
    return list.as<PrimitiveCall>().arguments;
  Nodes elements;
  const Node *rest = &list;
  for (; rest->calls(known().cons); rest = rest->argument(1))
    elements.push_back(rest->argument(0));
  const bool isProper = rest->is<Constant>() && rest->as<Constant>().value == emptyList;
  return isProper ? std::optional(elements) : std::nullopt;
}

} // namespace lispc::ir
