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
    if (const Function *callee = node.target())
      dependants[callee].push_back(owner);
    if (const auto *bind = node.getIf<Bind>(); bind != nullptr && bind->value->is<Procedure>())
      clauses[bind->variable] = bind->value->as<Procedure>().clauses;
    if (node.is<Reference>() && clauses.contains(node.variable()))
      for (const Function *clause : clauses.at(node.variable()))
        dependants[clause].push_back(owner);
    forEachOperand(node, [&](Node *operand) { visit(*operand, owner); });
    for (const Function *function : node.definedFunctions())
      visit(*function->body, function);
  }

  const Capture &capture;
  const HeapSet<const Function *> &receivers;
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
      capture.call->as<PrimitiveCall>().primitive = &known().callWithEscape;
}

} // namespace lispc::ir
