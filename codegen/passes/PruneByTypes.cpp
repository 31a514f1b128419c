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

std::vector<Node *> operandsBeforeTail(const Node &node) {
  if (const auto *sequence = node.getIf<Sequence>())
    return {sequence->statements.begin(), sequence->statements.end()};
  return node.is<If>() ? std::vector{node.as<If>().test} : operandsOf(node);
}

/// Drops what follows an operand that never returns. That operand must stay out of tail position,
/// or a recursion without end would become a loop without end.
void cutAfterEmptyOperand(Node *&node) {
  const std::vector<Node *> operands = operandsBeforeTail(*node);
  const auto empty =
      std::ranges::find_if(operands, [](const Node *operand) { return operand->type.isEmpty(); });
  if (empty != operands.end())
    node = makeSequence(Nodes(operands.begin(), empty + 1), makeUnreachable());
}

void prune(Node *&node) {
  if (!node->is<Fix, Bind, Labels>())
    cutAfterEmptyOperand(node);
  if (const auto *choice = node->getIf<If>();
      choice != nullptr && decidedBranch(*choice) != nullptr)
    node = makeSequence({choice->test}, decidedBranch(*choice));
  forEachChild(*node, prune);
  if (node->is<PrimitiveCall>() && !node->type.isEmpty())
    node = foldPrimitive(node);
}

} // namespace

void pruneByTypes(Program &program) { prune(program.main->body); }

} // namespace lispc::ir
