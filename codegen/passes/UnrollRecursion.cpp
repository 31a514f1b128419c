// In a function like Fibonacci's, half of all calls only reach the base case and return. Inlining
// the function into itself once saves those calls. LLVM never inlines a recursive call.
#include "codegen/ir/Clone.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

/// At 12, `fib` is left out, and ran 26% more instructions. 60 spared `tarai` 29% of its own, but
/// only added code to seven other programs of the sample.
constexpr size_t largestSize = 24;

/// The calls of itself after which a function has more to do.
Nodes innerRecursions(Function &function) {
  HeapSet<const Node *> tails;
  forEachTail(function.body, [&](Node *tail) { tails.insert(tail); });
  Nodes calls;
  forEachNode(*function.body, [&](Node &node) {
    if (node.target() == &function && !tails.contains(&node))
      calls.push_back(&node);
  });
  return calls;
}

bool definesFunctions(Node &body) {
  bool defines = false;
  forEachNode(body, [&](const Node &node) { defines |= node.is<Fix>(); });
  return defines;
}

void unroll(Function &function) {
  if (!fitsIn(largestSize, function) || definesFunctions(*function.body))
    return;
  const Function *original = clone(function);
  for (Node *call : innerRecursions(function))
    *call = *inlineBody(*clone(*original), Node(*call));
}

} // namespace

void unrollRecursion(Program &program) {
  forEachNode(*program.main->body, [](Node &node) {
    for (Function *function : node.definedFunctions())
      if (function->isRecursive && function->site != nullptr)
        unroll(*function);
  });
}

} // namespace lispc::ir
