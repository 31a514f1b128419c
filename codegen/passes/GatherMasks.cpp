// The emitter can leave out a bignum only where it sees an operation inside its mask (Masks.h).
// A `let`, or the inlining of a helper such as (define (low-64 n) (bitwise-and n mask)), puts a
// variable between them. This pass moves the operation to the one use of that variable.
#include "codegen/ir/Masks.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

bool mayWrap(const Node &node) { return isRingOperation(node) || isBitOperation(node); }

/// Where the variable is read under a mask, if nothing but atoms is evaluated before that.
Node **firstUse(Node *&node, const Variable *variable, bool isMasked) {
  if (node->constantVariable() == variable)
    return isMasked ? &node : nullptr;
  if (!node->is<PrimitiveCall, DirectCall, Call, Jump, Bind, Assign, If>())
    return nullptr;
  const bool masks =
      node->calls(known().bitwiseAnd) || maskOfDivision(*node) || (isMasked && mayWrap(*node));
  Node **first = nullptr;
  forEachOperand(*node, [&](Node *&operand) {
    if (first == nullptr &&
        (!operand->isAtom() || operand->variable() == variable || node->is<If>()))
      first = &operand;
  });
  return first != nullptr ? firstUse(*first, variable, masks) : nullptr;
}

/// Moves the last statements into `next`, for as long as it can.
void absorb(Nodes &statements, Node *&next) {
  for (; !statements.empty() && statements.back()->is<Bind>(); statements.pop_back()) {
    const auto [variable, value] = statements.back()->as<Bind>();
    const bool mayMove = variable->references == 1 && !variable->isAssigned &&
                         !variable->isTopLevel && mayWrap(*value);
    Node **use = mayMove ? firstUse(next, variable, false) : nullptr;
    if (use == nullptr)
      return;
    *use = value;
  }
}

} // namespace

void gatherMasks(Program &program) {
  forEachNode(program, [](Node &node) {
    auto *sequence = node.getIf<Sequence>();
    if (sequence == nullptr)
      return;
    for (Node *statement : std::exchange(sequence->statements, {})) {
      absorb(sequence->statements, statement);
      sequence->statements.push_back(statement);
    }
    absorb(sequence->statements, sequence->result);
  });
}

} // namespace lispc::ir
