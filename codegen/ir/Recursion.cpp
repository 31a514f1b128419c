#include "codegen/ir/Recursion.h"

#include "codegen/ir/Walk.h"

namespace lispc::ir {
namespace {

/// Returns whether the node may go round again.
bool collectExits(const Node &node, const Function &loop, Nodes &exits) {
  if (const auto *sequence = node.getIf<Sequence>())
    return collectExits(*sequence->result, loop, exits);
  const auto *choice = node.getIf<If>();
  if (choice == nullptr)
    return node.target() == &loop;
  const bool first = collectExits(*choice->consequent, loop, exits);
  const bool second = collectExits(*choice->alternative, loop, exits);
  if (first != second)
    exits.push_back(first ? choice->alternative : choice->consequent);
  return first || second;
}

} // namespace

Nodes selfCalls(Function &function) {
  Nodes calls;
  forEachNode(*function.body, [&](Node &node) {
    if (node.target() == &function)
      calls.push_back(&node);
  });
  return calls;
}

Nodes innerRecursions(Function &function) {
  Nodes calls = selfCalls(function);
  forEachTail(function.body, [&](Node *tail) { std::erase(calls, tail); });
  return calls;
}

size_t countTailRecursions(Function &function) {
  size_t count = 0;
  forEachTail(function.body,
              [&](const Node *tail) { count += tail->target() == &function ? 1 : 0; });
  return count;
}

Nodes loopExits(const Function &function) {
  Nodes exits;
  collectExits(*function.body, function, exits);
  return exits;
}

} // namespace lispc::ir
