#include "codegen/passes/FoldPrimitives.h"
#include "codegen/passes/Passes.h"

#include <algorithm>

namespace lispc::ir {
namespace {

/// Stands where control never arrives. The emitter knows it by its empty type.
Node *makeUnreachable() {
  Node *node = makeConstant(unspecified);
  node->type = {};
  return node;
}

/// Drops what follows an operand that never returns. That operand must stay out of tail position,
/// or a recursion without end would become a loop without end.
void cutAfterEmptyOperand(Node *&node) {
  const size_t count = node->is(Kind::Sequence) ? node->operands.size() - 1
                       : node->is(Kind::If)     ? 1
                                                : node->operands.size();
  const auto end = node->operands.begin() + count;
  const auto empty = std::find_if(node->operands.begin(), end,
                                  [](const Node *operand) { return operand->type.isEmpty(); });
  if (empty != end)
    node = makeSequence(Nodes(node->operands.begin(), empty + 1), makeUnreachable());
}

void foldDecidedTest(Node *&node) {
  Node *test = node->operands[0];
  if (test->type.mayBe(types::False) && !test->type.is(types::False))
    return;
  node = makeSequence({test}, node->operands[test->type.is(types::False) ? 2 : 1]);
}

void prune(Node *&node) {
  if (!node->is(Kind::Fix) && !node->is(Kind::Bind) && !node->is(Kind::Labels))
    cutAfterEmptyOperand(node);
  if (node->is(Kind::If))
    foldDecidedTest(node);
  forEachChild(*node, prune);
  if (node->is(Kind::PrimitiveCall) && !node->type.isEmpty())
    node = foldPrimitive(node);
}

} // namespace

void pruneByTypes(Program &program) { prune(program.main->body); }

} // namespace lispc::ir
