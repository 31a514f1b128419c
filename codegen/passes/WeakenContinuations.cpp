// A continuation outlives its capture only inside a procedure value. If the functions that mention
// it, and those that call them, are all called directly, then every use happens before the receiver
// returns, and nothing needs to be copied.
//
// The receiver of an inner capture is a procedure too, but it does not outlive that capture unless
// the inner continuation does. A full inner capture saves this one's frame along with its own.
#include "codegen/passes/Passes.h"
#include "codegen/passes/Receivers.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

class HolderSearch {
public:
  HolderSearch(const Capture &capture, const HeapSet<const Function *> &receivers)
      : capture(capture), receivers(receivers) {}

  bool findsEscape() {
    visit(*capture.receiver->body, nullptr);
    while (!pending.empty()) {
      const Function *holder = pending.back();
      pending.pop_back();
      if (holder == nullptr || !holders.insert(holder).second)
        continue;
      if (holder->procedures > 0 && !receivers.contains(holder))
        return true;
      pending.insert(pending.end(), dependants[holder].begin(), dependants[holder].end());
    }
    return false;
  }

private:
  /// `owner` is null in the receiver's own body.
  void visit(Node &node, const Function *owner) {
    if (usesContinuation(node, capture))
      pending.push_back(owner);
    if (node.function != nullptr)
      dependants[node.function].push_back(owner);
    if (node.is(Kind::Procedure))
      clauses[lastBound] = node.functions;
    if (node.is(Kind::Bind))
      lastBound = node.variable;
    if (const auto found = clauses.find(node.variable);
        node.is(Kind::Reference) && found != clauses.end())
      for (const Function *clause : found->second)
        dependants[clause].push_back(owner);
    for (Node *operand : node.operands)
      visit(*operand, owner);
    if (node.definesFunctions())
      for (const Function *function : node.functions)
        visit(*function->body, function);
  }

  const Capture &capture;
  const HeapSet<const Function *> &receivers;
  const Variable *lastBound = nullptr;
  HeapMap<const Variable *, Functions> clauses;
  /// For each function, those that call it or hold its procedure.
  HeapMap<const Function *, HeapVector<const Function *>> dependants;
  HeapVector<const Function *> pending;
  HeapSet<const Function *> holders;
};

} // namespace

void weakenContinuations(Program &program) {
  const HeapVector<Capture> captures = findTransparentCaptures(program);
  HeapSet<const Function *> receivers;
  for (const Capture &capture : captures)
    receivers.insert(capture.receiver);
  for (const Capture &capture : captures)
    if (!HolderSearch(capture, receivers).findsEscape())
      capture.call->primitive = &known().callWithEscape;
}

} // namespace lispc::ir
