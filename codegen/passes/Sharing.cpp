#include "codegen/passes/Sharing.h"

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
  void visit(const Node &node, const Function *owner) {
    if (node.is(Kind::Bind))
      owners[node.variable] = owner;
    else if (node.variable != nullptr && owners[node.variable] != owner)
      shared.insert(node.variable);
    for (const Node *operand : node.operands)
      visit(*operand, owner);
    if (node.definesFunctions())
      for (const Function *function : node.functions)
        visitFunction(*function, node.is(Kind::Fix) ? function : owner);
  }

  HeapMap<const Variable *, const Function *> owners;
};

} // namespace

HeapSet<Variable *> findSharedVariables(const Program &program) {
  SharingSearch search;
  for (const Function *function : program.functions)
    search.visitFunction(*function, function);
  search.visitFunction(*program.main, program.main);
  return std::move(search.shared);
}

} // namespace lispc::ir
