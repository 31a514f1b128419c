#include "codegen/ir/Clone.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

/// Inlining a chain of calls takes quadratic time. For a chain of 2,000 functions, the passes took
/// 1.3 s with this limit, and 10 s and 3.7 GB without. No program of the sample reaches it.
constexpr size_t largestCallerSize = 1500;

bool isCandidate(Function &function) {
  return function.calls == 1 && function.procedures == 0 && !keepsOwnFrame(function) &&
         fitsIn(largestCallerSize, function);
}

class Inliner {
public:
  void run(Function &main) {
    forEachNode(*main.body, [&](Node &node) {
      for (Function *function : node.definedFunctions())
        if (isCandidate(*function))
          candidates.insert(function);
    });
    visitFunction(main);
    forEachNode(*main.body, [&](Node &node) {
      if (auto *fix = node.getIf<Fix>())
        std::erase_if(fix->functions, [&](Function *function) { return moved.contains(function); });
    });
  }

private:
  void visitFunction(Function &function) {
    size_t growth = 0;
    visit(function.body, growth);
  }

  /// A function that may be inlined is visited at its one call, whether or not it is then inlined.
  void visit(Node *&node, size_t &growth) {
    forEachOperand(*node, [&](Node *&operand) { visit(operand, growth); });
    for (Function *function : node->definedFunctions())
      if (!candidates.contains(function))
        visitFunction(*function);
    if (!candidates.contains(node->target()))
      return;
    Function &callee = *node->target();
    growth += 1 + sizeOf(*callee.body);
    if (growth > largestCallerSize) {
      visitFunction(callee);
      return;
    }
    moved.insert(&callee);
    visit(callee.body, growth);
    node = inlineBody(callee, *node);
  }

  HeapSet<const Function *> candidates;
  HeapSet<const Function *> moved;
};

} // namespace

void inlineSingleCalls(Program &program) { Inliner().run(*program.main); }

} // namespace lispc::ir
