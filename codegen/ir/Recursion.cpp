#include "codegen/ir/Recursion.h"

#include "codegen/ir/Walk.h"

namespace lispc::ir {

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

} // namespace lispc::ir
