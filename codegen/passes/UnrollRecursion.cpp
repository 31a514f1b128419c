// Inlining a small function into itself once saves half of its calls. LLVM never inlines a
// recursive call.
#include "codegen/ir/Clone.h"
#include "codegen/ir/Recursion.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

/// Without the pass, `fib` ran 24% more instructions. At 24, `ackermann` ran 12% more. 100 gained
/// nothing.
constexpr size_t largestSize = 50;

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
      if (function->isRecursive && function->heat == Heat::Hot && function->site != nullptr)
        unroll(*function);
  });
}

} // namespace lispc::ir
