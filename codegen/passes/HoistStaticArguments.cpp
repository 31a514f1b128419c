// A recursive function cannot be inlined, so a procedure passed to it stays unknown. This pass
// turns
//
//   (define (each f items) ... (f (car items)) ... (each f (cdr items)))
//
// into a function that is not recursive, around a loop in which `f` is free. The inliner can then
// copy the whole for each caller's `f`.
#include "codegen/ir/Recursion.h"
#include "codegen/passes/Passes.h"

#include <algorithm>

namespace lispc::ir {
namespace {

bool isStatic(const Function &function, size_t index, const Nodes &calls) {
  const Variable *parameter = function.parameters[index];
  return parameter->isCalled && std::ranges::all_of(calls, [&](const Node *call) {
           return call->as<DirectCall>().arguments[index]->constantVariable() == parameter;
         });
}

void hoist(Function &function) {
  if (std::ranges::none_of(function.parameters, &Variable::isCalled))
    return;
  const Nodes calls = selfCalls(function);
  auto *loop = create<Function>(function);
  Nodes arguments;
  for (size_t index = function.parameters.size(); index-- > 0;) {
    if (isStatic(function, index, calls)) {
      loop->parameters.erase(loop->parameters.begin() + index);
      for (Node *call : calls) {
        Nodes &passed = call->as<DirectCall>().arguments;
        passed.erase(passed.begin() + index);
      }
    }
  }
  if (loop->parameters.size() == function.parameters.size())
    return;
  for (Variable *&parameter : function.parameters) {
    if (std::ranges::count(loop->parameters, parameter) == 0)
      continue;
    parameter = create<Variable>(*parameter);
    parameter->isAssigned = false;
    arguments.push_back(makeReference(parameter));
  }
  for (Node *call : calls)
    call->as<DirectCall>().function = loop;
  loop->hasRest = loop->isTopLevel = false;
  loop->usage = Usage::Ordinary;
  loop->calls = calls.size() + 1;
  function.isRecursive = false;
  function.body = makeSequence({make(Fix{{loop}})}, makeDirectCall(loop, std::move(arguments)));
}

} // namespace

void hoistStaticArguments(Program &program) {
  forEachNode(*program.main->body, [](Node &node) {
    Function *function = node.is<Fix>() ? node.as<Fix>().soleFunction() : nullptr;
    if (function != nullptr && function->isRecursive)
      hoist(*function);
  });
}

} // namespace lispc::ir
