// In a recursion over a tree, half of all calls or more only find the base case. This pass moves
// its test to the callers:
//
//   (define (size tree) (if (pair? tree) (+ (size (car tree)) (size (cdr tree))) 1))
//
// becomes (if (pair? tree) (rest tree) 1), which takes the place of both calls inside `rest`.
#include "codegen/ir/Clone.h"
#include "codegen/ir/Recursion.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

/// Limits the tests and results that are copied to each call. Without the pass, `fib` and `tarai`
/// ran 38% and 40% more instructions. 12 changed no benchmark.
constexpr size_t largestSize = 6;
/// Bounds the growth of the function.
constexpr size_t mostCalls = 8;

bool isPlain(Node &node) {
  bool plain = true;
  forEachNode(node, [&](const Node &part) {
    plain &= part.is<Constant, Reference, If, PrimitiveCall>() && !part.callsUnknownProcedure();
  });
  return plain;
}

/// What is left of the body after its base cases.
Node *&recursiveCase(Function &function) {
  Node **rest = &function.body;
  for (size_t size = 0; (*rest)->is<If>();) {
    If &choice = (*rest)->as<If>();
    const bool endsFirst = isPlain(*choice.consequent);
    Node &base = endsFirst ? *choice.consequent : *choice.alternative;
    size += 1 + sizeOf(*choice.test) + sizeOf(base);
    if (size > largestSize || !isPlain(*choice.test) || !isPlain(base))
      break;
    rest = endsFirst ? &choice.alternative : &choice.consequent;
  }
  return *rest;
}

/// Returns the function for the recursive case, or null if it has done nothing.
Function *peel(Function &function) {
  const Nodes calls = selfCalls(function);
  if (calls.size() < 2 || calls.size() > mostCalls || innerRecursions(function).empty())
    return nullptr;
  Node *&branch = recursiveCase(function);
  if (branch == function.body)
    return nullptr;
  Function *rest = outlineBranch(function, branch);
  for (Node *call : calls)
    *call = *inlineBody(*clone(function), Node(*call));
  return rest;
}

} // namespace

void peelBaseCases(Program &program) {
  HeapVector<Fix *> groups;
  forEachNode(program, [&](Node &node) {
    if (node.is<Fix>())
      groups.push_back(&node.as<Fix>());
  });
  for (Fix *group : groups)
    for (Function *function : Functions(group->functions))
      if (Function *rest =
              function->isRecursive && function->heat == Heat::Hot ? peel(*function) : nullptr)
        group->functions.push_back(rest);
}

} // namespace lispc::ir
