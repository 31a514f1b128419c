#include "codegen/ir/Clone.h"
#include "codegen/ir/Limits.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

/// Each inlining renews the sites of all the code inside it, so a chain of calls takes quadratic
/// time and memory. The next round goes on where this limit stopped.
constexpr size_t deepestChain = 12;

bool isCandidate(Function &function) {
  return function.calls == 1 && function.procedures == 0 && !keepsOwnFrame(function);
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
  struct Caller {
    Heat heat;
    size_t size;
    /// How many inlined bodies the walk is inside.
    size_t depth = 0;
  };

  void visitFunction(Function &function) {
    Caller caller{function.heat, function.heat == Heat::Hot ? ownSize(function) : 0};
    visit(function.body, caller);
  }

  /// A function that may be inlined is visited at its one call, whether or not it is then inlined.
  void visit(Node *&node, Caller &caller) {
    forEachOperand(*node, [&](Node *&operand) { visit(operand, caller); });
    for (Function *function : node->definedFunctions())
      if (!candidates.contains(function))
        visitFunction(*function);
    if (!candidates.contains(node->target()))
      return;
    Function &callee = *node->target();
    const size_t before = caller.size;
    const size_t size = 1 + ownSize(callee);
    if (before + size > limits().longestHotFunction || caller.depth == deepestChain ||
        !suits(caller, callee, size))
      return visitFunction(callee);
    moved.insert(&callee);
    caller.size += size;
    ++caller.depth;
    visit(callee.body, caller);
    --caller.depth;
    // A function that is not hot gets cut if it grows long, so only the chain of calls is limited.
    if (caller.heat != Heat::Hot)
      caller.size = before;
    node = inlineBody(callee, *node);
  }

  /// Code keeps its heat, unless it is too short to matter.
  static bool suits(const Caller &caller, const Function &callee, size_t size) {
    return callee.heat == caller.heat || size <= limits().longestLoopCompanion;
  }

  HeapSet<const Function *> candidates;
  HeapSet<const Function *> moved;
};

} // namespace

void inlineSingleCalls(Program &program) { Inliner().run(*program.main); }

} // namespace lispc::ir
