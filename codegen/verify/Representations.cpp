// The emitter keeps a parameter, result or variable as a raw number where its type allows, and
// converts what flows there without a check. A call through a procedure value passes tagged values.
#include "codegen/verify/Checks.h"

namespace lispc::ir::verifier {
namespace {

bool fits(const Type &type, Representation representation) {
  switch (representation) {
  case Representation::Flonum:
    return type.is(types::Flonum);
  case Representation::Word:
    return type.isWord();
  case Representation::Complex:
    return type.isInexactComplex();
  case Representation::Tagged:
    break;
  }
  return true;
}

void checkFlow(Node *value, const Type &place, Value name) {
  const Representation representation = representationOf(place);
  if (representation == Representation::Tagged)
    return;
  forEachTail(value, [&](const Node *tail) {
    require(tail->is<Jump>() || fits(tail->type, representation), "other value for a raw number",
            name);
  });
}

void checkClauses(const Functions &clauses) {
  for (const Function *clause : clauses)
    for (const Variable *parameter : clause->parameters)
      require(representationOf(parameter->type) == Representation::Tagged,
              "raw number from an unknown caller", parameter->name);
}

void checkNode(const Node &node) {
  if (node.is<Bind, Assign>()) {
    checkFlow(operandsOf(node).front(), node.variable()->type, node.variable()->name);
  } else if (const Function *target = node.target()) {
    for (size_t index = 0; Node * argument : operandsOf(node)) {
      const Variable &parameter = *target->parameters[index++];
      checkFlow(argument, parameter.type, parameter.name);
    }
  } else if (const auto *procedure = node.getIf<Procedure>()) {
    checkClauses(procedure->clauses);
  } else if (const auto *dispatch = node.getIf<Dispatch>()) {
    checkClauses(dispatch->clauses);
  }
}

} // namespace

void checkRepresentations(const Program &program) {
  forEachNode(program, checkNode);
  forEachFunction(program, [](const Function &function) {
    checkFlow(function.body, function.result, function.name);
  });
}

} // namespace lispc::ir::verifier
