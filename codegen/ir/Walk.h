// Walks over the IR, and queries that need a walk.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

// A walk over a large program mostly waits for memory. Asking for nodes ahead saves an eighth of
// the passes' time.
inline constexpr size_t lookAhead = 3;

inline void prefetch(const Node *node) {
  __builtin_prefetch(node);
  __builtin_prefetch(&node->type);
}

inline void prefetch(const Nodes &nodes) {
  for (size_t index = 0; index < std::min(lookAhead, nodes.size()); ++index)
    prefetch(nodes[index]);
}

/// Calls `visit` on each operand in the order of evaluation, as a reference to its pointer.
template <class Visit> void forEachOperand(Node &node, Visit &&visit) {
  const auto visitPart = [&]<class Part>(Part &part) {
    if constexpr (std::is_same_v<Part, Nodes>)
      for (size_t index = 0; index < part.size(); ++index) {
        if (index + lookAhead < part.size())
          prefetch(part[index + lookAhead]);
        visit(part[index]);
      }
    else
      visit(part);
  };
  const auto visitParts = [&](auto &...parts) {
    (prefetch(parts), ...);
    (visitPart(parts), ...);
  };
  std::visit([&](auto &form) { std::apply(visitParts, form.operands()); }, node.form);
}

std::vector<Node *> operandsOf(const Node &node);

/// As forEachOperand, but first on the body of each function that the node defines.
template <class Visit> void forEachChild(Node &node, Visit &&visit) {
  for (Function *function : node.definedFunctions())
    visit(function->body);
  forEachOperand(node, visit);
}

/// Calls `visit` on a node, and then on all that lie inside it.
template <class Visit> void forEachNode(Node &node, Visit &&visit) {
  visit(node);
  forEachChild(node, [&](Node *child) { forEachNode(*child, visit); });
}

template <class Visit> void forEachNode(const Program &program, Visit &&visit) {
  for (const Function *function : program.outermostFunctions())
    forEachNode(*function->body, visit);
}

/// Calls `visit` on each innermost expression whose value is the node's own.
template <class Visit> void forEachTail(Node *&node, Visit &&visit) {
  if (auto *sequence = node->getIf<Sequence>()) {
    forEachTail(sequence->result, visit);
  } else if (auto *choice = node->getIf<If>()) {
    forEachTail(choice->consequent, visit);
    forEachTail(choice->alternative, visit);
  } else if (node->is<Labels, Dispatch>()) {
    forEachChild(*node, [&](Node *&child) { forEachTail(child, visit); });
  } else {
    visit(node);
  }
}

/// Roughly how much code a node becomes: one for each call, test, assignment and definition.
/// Counting stops soon after `limit`.
size_t sizeOf(Node &node, size_t limit = SIZE_MAX);

/// As sizeOf, without the functions that it defines. Its labels count.
size_t ownSize(const Function &function);

inline bool fitsIn(size_t limit, const Function &function) {
  return sizeOf(*function.body, limit) <= limit;
}

bool usesPrimitiveWith(Trait trait, const Program &program);

/// Whether the program may return twice from a call.
inline bool capturesContinuations(const Program &program) {
  return usesPrimitiveWith(Trait::MayReenter, program);
}

} // namespace lispc::ir
