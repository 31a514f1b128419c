#include "codegen/ir/Sharing.h"
#include "codegen/ir/Walk.h"

namespace lispc::ir {
namespace {

class SharingSearch {
public:
  void visitFunction(const Function &function, const Function *owner) {
    for (const Variable *parameter : function.parameters)
      owners[parameter] = owner;
    visit(*function.body, owner);
  }

  HeapSet<Variable *> shared;

private:
  void visit(Node &node, const Function *owner) {
    // The closures of a Fix may capture those that come after them.
    if (const auto *fix = node.getIf<Fix>())
      for (const Node *binding : fix->bindings)
        owners[binding->variable()] = owner;
    Variable *variable = node.variable();
    if (node.is<Bind>())
      owners[variable] = owner;
    else if (variable != nullptr && owners[variable] != owner)
      shared.insert(variable);
    forEachOperand(node, [&](Node *operand) { visit(*operand, owner); });
    for (const Function *function : node.definedFunctions())
      visitFunction(*function, node.is<Fix>() ? function : owner);
  }

  HeapMap<const Variable *, const Function *> owners;
};

} // namespace

HeapSet<Variable *> findSharedVariables(const Program &program) {
  SharingSearch search;
  for (const Function *function : program.outermostFunctions())
    search.visitFunction(*function, function);
  return std::move(search.shared);
}

} // namespace lispc::ir
