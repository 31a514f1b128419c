// An object is often a procedure that chooses by a symbol:
//
//   (define (self message amount) (case message ((deposit) ...) ((withdraw) ...)))
//
// A direct call that passes a constant symbol needs only one branch. This pass makes that branch a
// function, and calls it. It can then be inlined, and it has types of its own.
#include "codegen/ir/Clone.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

#include <algorithm>
#include <optional>

namespace lispc::ir {
namespace {

/// The symbol that the call passes for the operand, if that is a parameter.
std::optional<Value> messageIn(const Node &operand, const DirectCall &call) {
  const Variables &parameters = call.function->parameters;
  const auto found = std::ranges::find(parameters, operand.constantVariable());
  if (found == parameters.end())
    return std::nullopt;
  const auto *constant = call.arguments[found - parameters.begin()]->getIf<Constant>();
  return constant != nullptr && constant->value.is<Symbol>() ? std::optional(constant->value)
                                                             : std::nullopt;
}

/// The outcome of a test in the callee, if the symbols that the call passes decide it.
std::optional<bool> decide(const Node &test, const DirectCall &call) {
  if (const auto *constant = test.getIf<Constant>())
    return isTrue(constant->value);
  if (const auto *choice = test.getIf<If>()) {
    const std::optional<bool> first = decide(*choice->test, call);
    return first ? decide(*(*first ? choice->consequent : choice->alternative), call) : first;
  }
  for (size_t side = 0; side < 2 && test.calls(known().isEq); ++side) {
    const std::optional<Value> message = messageIn(*test.argument(side), call);
    if (const auto *other = test.argument(1 - side)->getIf<Constant>(); message && other != nullptr)
      return *message == other->value;
  }
  return std::nullopt;
}

/// The branch of the callee that the call takes. Null if its symbols decide nothing.
Node **branchTakenBy(const DirectCall &call) {
  Node **branch = nullptr;
  for (Node *node = call.function->body; node->is<If>(); node = *branch) {
    If &choice = node->as<If>();
    const std::optional<bool> outcome = decide(*choice.test, call);
    if (!outcome)
      break;
    branch = *outcome ? &choice.consequent : &choice.alternative;
  }
  return branch;
}

} // namespace

void splitMethods(Program &program) {
  HeapVector<DirectCall *> calls;
  HeapMap<const Function *, Fix *> groups;
  forEachNode(program, [&](Node &node) {
    if (node.is<DirectCall>() && branchTakenBy(node.as<DirectCall>()) != nullptr)
      calls.push_back(&node.as<DirectCall>());
    for (const Function *function : node.definedFunctions())
      if (function->body->is<If>())
        groups[function] = &node.as<Fix>();
  });
  HeapSet<const Node *> callsOfMethods;
  for (DirectCall *call : calls) {
    Node *&branch = *branchTakenBy(*call);
    if (!callsOfMethods.contains(branch)) {
      groups.at(call->function)->functions.push_back(outlineBranch(*call->function, branch));
      callsOfMethods.insert(branch);
    }
    call->function = branch->target();
  }
}

} // namespace lispc::ir
