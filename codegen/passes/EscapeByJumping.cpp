// After contify, the loop in
//
//   (call/cc (lambda (return) (for-each (lambda (x) (if (wanted? x) (return x))) items) #f))
//
// is part of the receiver's own body, and so is the escape. The receiver can then be inlined, and
// the escape be a jump to its end.
#include "codegen/ir/Clone.h"
#include "codegen/ir/Limits.h"
#include "codegen/passes/Passes.h"
#include "codegen/passes/Receivers.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

namespace lispc::ir {
namespace {

/// The uses of the continuation that are in no inner function.
void collectOwnUses(Node &node, const Capture &capture, Nodes &uses) {
  if (usesContinuation(node, capture))
    uses.push_back(&node);
  if (!node.is<Fix>())
    forEachChild(node, [&](Node *child) { collectOwnUses(*child, capture, uses); });
}

Function *makeExit() {
  auto *exit = create<Function>(intern("escape"), Variables{makeVariable("result")});
  exit->body = makeReference(exit->parameters[0]);
  return exit;
}

/// Builds the jump that replaces a %resume. Like %resume, it restores the handlers. The library has
/// already run the `dynamic-wind` thunks.
Node *makeEscape(Function *exit, Node *value, Variable *handlers) {
  Variable *result = makeVariable("result");
  Node *restore = makePrimitiveCall(known().setHandlers, {makeReference(handlers)});
  Node *jump = make(Jump{exit, {makeReference(result)}});
  return makeSequence({makeBind(result, value), restore}, jump);
}

void inlineReceiver(const Capture &capture, const Nodes &uses) {
  Variable *winds = makeVariable("winds");
  Variable *handlers = makeVariable("handlers");
  Function *exit = makeExit();
  for (Node *use : uses)
    *use = use->calls(known().resume) ? *makeEscape(exit, use->argument(1), handlers)
                                      : *makeReference(winds);
  Node *body = std::exchange(capture.receiver->body, makeConstant(unspecified));
  markInlined(*body, capture.call->site);
  *capture.call = *makeSequence({makeBind(winds, makePrimitiveCall(known().winds, {})),
                                 makeBind(handlers, makePrimitiveCall(known().handlers, {}))},
                                make(Labels{{exit}, body}));
}

} // namespace

void escapeByJumping(Program &program) {
  for (const Capture &capture : findTransparentCaptures(program)) {
    // No cut could come between the jumps and their label.
    if (ownSize(*capture.receiver) > limits().longestHotFunction)
      continue;
    Nodes uses;
    collectOwnUses(*capture.receiver->body, capture, uses);
    if (uses.size() == capture.receiver->parameters[0]->references)
      inlineReceiver(capture, uses);
  }
}

} // namespace lispc::ir
