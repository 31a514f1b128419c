#include "codegen/passes/Receivers.h"

#include "codegen/ir/Walk.h"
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
         node.argument(0)->constantVariable() == capture.receiver->parameters[0];
}

HeapVector<Capture> findTransparentCaptures(Program &program) {
  HeapMap<const Variable *, Function *> usedOnce;
  Nodes calls;
  forEachNode(*program.main->body, [&](Node &node) {
    const auto *bind = node.getIf<Bind>();
    const auto *procedure = bind != nullptr ? bind->value->getIf<Procedure>() : nullptr;
    if (procedure != nullptr && procedure->clauses.size() == 1 && bind->variable->references == 1)
      usedOnce[bind->variable] = procedure->clauses.front();
    if (node.calls(known().callWithContinuation) || node.calls(known().callWithEscape))
      calls.push_back(&node);
  });
  // A receiver's definition comes before its capture, so captures inside it are found first.
  HeapVector<Capture> captures;
  for (Node *call : calls) {
    const auto found = usedOnce.find(call->argument(0)->constantVariable());
    if (found != usedOnce.end() && isTransparent({call, found->second}))
      captures.push_back({call, found->second});
  }
  return captures;
}

} // namespace lispc::ir
