#include "codegen/ir/Clone.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

// A large function of the top level gains little, and reads better in a profile under its own name.
constexpr size_t largestTopLevelSize = 30;
// LLVM takes more than linear time on a function.
constexpr size_t largestCallerSize = 1500;

bool isCandidate(Function &function) {
  const size_t limit = function.isTopLevel ? largestTopLevelSize : largestCallerSize;
  return function.calls == 1 && function.procedures == 0 && sizeOf(*function.body, limit) <= limit;
}

class Inliner {
public:
  void run(Function &main) {
    forEachNode(*main.body, [&](Node &node) {
      for (Function *function : node.functions)
        if (node.is(Kind::Fix) && isCandidate(*function))
          candidates.insert(function);
    });
    visitFunction(main);
    forEachNode(*main.body, [&](Node &node) {
      std::erase_if(node.functions, [&](Function *function) { return moved.contains(function); });
    });
  }

private:
  void visitFunction(Function &function) {
    size_t growth = 0;
    visit(function.body, growth);
  }

  /// A candidate's body is visited at its call, whether it moves there or not.
  void visit(Node *&node, size_t &growth) {
    for (Node *&operand : node->operands)
      visit(operand, growth);
    if (node->is(Kind::Fix))
      for (Function *function : node->functions)
        if (!candidates.contains(function))
          visitFunction(*function);
    if (!node->is(Kind::DirectCall) || !candidates.contains(node->function))
      return;
    Function &callee = *node->function;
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
