// In (let loop (...) (if more (loop ...) rest)), all of `rest` lies in the loop's function, though
// it runs once. If it is long, it would make the loop count as too long to be hot.
#include "codegen/ir/Limits.h"
#include "codegen/ir/Recursion.h"
#include "codegen/ir/Walk.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

class Outliner {
public:
  void visit(Node &node) {
    const auto functions = node.definedFunctions();
    enclosing.insert(functions.begin(), functions.end());
    for (Function *function : functions) {
      if (function->isRecursive && function->site != nullptr)
        outlineExitsOf(*function);
      visit(*function->body);
    }
    for (const Function *function : functions)
      enclosing.erase(function);
    forEachOperand(node, [&](Node *operand) { visit(*operand); });
  }

private:
  void outlineExitsOf(Function &loop) const {
    const size_t longest = limits().partSize;
    for (Node *exit : loopExits(loop))
      if (sizeOf(*exit, longest) > longest && !continuesOuterLoop(exit))
        outline(*exit, loop);
  }

  /// From a function of its own, that call could no longer become a jump.
  bool continuesOuterLoop(Node *exit) const {
    bool continues = false;
    forEachTail(exit, [&](const Node *tail) { continues |= enclosing.contains(tail->target()); });
    return continues;
  }

  static void outline(Node &exit, const Function &loop) {
    auto *function = create<Function>(Function{loop.name});
    function->site = loop.site;
    function->body = create<Node>(exit);
    function->calls = 1;
    exit = *makeSequence({make(Fix{{function}})}, makeDirectCall(function, {}));
  }

  /// The functions that the walk is inside, and the others of their groups.
  HeapSet<const Function *> enclosing;
};

} // namespace

void outlineExits(Program &program) { Outliner().visit(*program.main->body); }

} // namespace lispc::ir
