#include "codegen/ir/Walk.h"

namespace lispc::ir {
namespace {

size_t sizeWithoutFunctions(Node &node) {
  size_t size = node.is<Constant, Reference, Sequence, Bind>() ? 0 : 1;
  if (!node.is<Fix>())
    forEachChild(node, [&](Node *child) { size += sizeWithoutFunctions(*child); });
  return size;
}

} // namespace

std::vector<Node *> operandsOf(const Node &node) {
  std::vector<Node *> operands;
  forEachOperand(const_cast<Node &>(node), [&](Node *operand) { operands.push_back(operand); });
  return operands;
}

size_t sizeOf(Node &node, size_t limit) {
  if (node.is<Constant, Reference>())
    return 0;
  size_t size = node.is<Sequence, Bind>() ? 0 : 1;
  forEachChild(node, [&](Node *child) {
    if (size <= limit)
      size += sizeOf(*child, limit - size);
  });
  return size;
}

size_t ownSize(const Function &function) { return sizeWithoutFunctions(*function.body); }

bool usesPrimitiveWith(Trait trait, const Program &program) {
  bool isUsed = false;
  forEachNode(program, [&](const Node &node) {
    isUsed |= node.is<PrimitiveCall>() && node.primitive()->has(trait);
  });
  return isUsed;
}

} // namespace lispc::ir
