// Most of a real program runs once. This pass finds that code, so that the later ones and LLVM can
// spend their time on the rest.
#include "codegen/frequency/Estimate.h"
#include "codegen/ir/Limits.h"
#include "codegen/ir/Recursion.h"
#include "codegen/ir/Walk.h"
#include "codegen/passes/Passes.h"

#include <map>

namespace lispc::ir {
namespace {

/// Finds the variables that the user's hot code reads, and those from which they are computed.
class InputSearch {
public:
  void run(const Program &program) {
    visit(*program.main->body, false);
    while (!pending.empty()) {
      Variable *variable = pending.back();
      pending.pop_back();
      if (!std::exchange(variable->feedsHotCode, true))
        for (Node *source : sources[variable])
          noteReads(*source);
    }
  }

private:
  void visit(Node &node, bool isHot) {
    if (node.is<Reference>() && isHot)
      pending.push_back(node.variable());
    if (const auto *bind = node.getIf<Bind>())
      sources[bind->variable].push_back(bind->value);
    if (const auto *call = node.getIf<DirectCall>())
      for (size_t index = 0; index < call->arguments.size(); ++index)
        sources[call->function->parameters[index]].push_back(call->arguments[index]);
    for (const Function *function : node.definedFunctions())
      visit(*function->body, function->heat == Heat::Hot && function->site != nullptr);
    forEachOperand(node, [&](Node *operand) { visit(*operand, isHot); });
  }

  void noteReads(Node &node) {
    if (node.is<Reference>())
      pending.push_back(node.variable());
    else if (node.is<PrimitiveCall, DirectCall>() && searched.insert(&node).second)
      forEachOperand(node, [&](Node *operand) { noteReads(*operand); });
  }

  HeapMap<const Variable *, Nodes> sources;
  HeapSet<const Node *> searched;
  Variables pending;
};

using FunctionsBySize = std::multimap<size_t, Function *>;

size_t totalSize(const FunctionsBySize &functions) {
  size_t total = 0;
  for (const auto &[size, function] : functions)
    total += 1 + size;
  return total;
}

/// A run through a long function touches little of it, and so its code gains least from being
/// optimised. The budget goes to the shortest functions, and loops need none.
void rationHeat(const Program &program, const FunctionsBySize &repeating) {
  size_t spent = 0;
  for (const auto &[size, function] : repeating) {
    spent += size;
    const bool isAffordable = spent <= limits().mostHotCode ||
                              size <= limits().longestShortFunction ||
                              countTailRecursions(*function) > 0;
    if (!isAffordable || size > longestHot(program, function->isRecursive))
      function->heat = Heat::Warm;
  }
}

} // namespace

void assignHeat(Program &program) {
  FunctionsBySize cold{{ownSize(*program.main), program.main}};
  FunctionsBySize repeating;
  for (const auto &[function, runs] : estimateRuns(program))
    (runs < often ? cold : repeating).emplace(ownSize(*function), function);
  if (totalSize(cold) >= limits().leastColdCode)
    for (const auto &[size, function] : cold)
      function->heat = Heat::Cold;
  program.isLarge = totalSize(repeating) > limits().mostHotCode;
  rationHeat(program, repeating);
  InputSearch().run(program);
}

} // namespace lispc::ir
