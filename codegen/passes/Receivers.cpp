#include "codegen/passes/Receivers.h"

#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

bool isTransparent(const Capture &capture) {
  const Function &receiver = *capture.receiver;
  if (receiver.hasRest || receiver.parameters.size() != 1 || receiver.calls > 0)
    return false;
  size_t uses = 0;
  forEachNode(*receiver.body,
              [&](const Node &node) { uses += usesContinuation(node, capture) ? 1 : 0; });
  return uses == receiver.parameters[0]->references;
}

} // namespace

bool usesContinuation(const Node &node, const Capture &capture) {
  return (node.calls(known().resume) || node.calls(known().continuationWinds)) &&
         node.operands[0]->isAtom() &&
         node.operands[0]->variable == capture.receiver->parameters[0];
}

HeapVector<Capture> findTransparentCaptures(Program &program) {
  HeapMap<const Variable *, Function *> usedOnce;
  Nodes calls;
  forEachNode(*program.main->body, [&](Node &node) {
    if (node.is(Kind::Bind) && node.operands[0]->is(Kind::Procedure) &&
        node.operands[0]->functions.size() == 1 && node.variable->references == 1)
      usedOnce[node.variable] = node.operands[0]->functions[0];
    if (node.calls(known().callWithContinuation) || node.calls(known().callWithEscape))
      calls.push_back(&node);
  });
  // A receiver's definition comes before its capture, so captures inside it are found first.
  HeapVector<Capture> captures;
  for (Node *call : calls) {
    const auto found = usedOnce.find(call->operands[0]->variable);
    if (call->operands[0]->isAtom() && found != usedOnce.end() &&
        isTransparent({call, found->second}))
      captures.push_back({call, found->second});
  }
  return captures;
}

} // namespace lispc::ir
