// A variable that is bound outside all functions and loops has one instance in a run, so static
// storage can hold it, and no closure needs to. A continuation can bind a variable again, which for
// a top-level definition means an assignment, but for a `let` means a new instance.
#include "codegen/passes/Passes.h"
#include "codegen/passes/Sharing.h"

namespace lispc::ir {
namespace {

template <class Visit> void forEachBindingThatRunsOnce(Node &node, Visit &visit) {
  if (node.is(Kind::Fix))
    return;
  if (node.is(Kind::Bind))
    visit(*node.variable);
  for (Node *operand : node.operands)
    forEachBindingThatRunsOnce(*operand, visit);
}

} // namespace

void allocateGlobals(Program &program) {
  const HeapSet<Variable *> shared = findSharedVariables(program);
  const bool mayReenter = capturesContinuations(program);
  const auto allocate = [&](Variable &variable) {
    if (variable.isTopLevel || !mayReenter)
      variable.isGlobal = shared.contains(&variable) || (variable.isAssigned && mayReenter);
  };
  forEachBindingThatRunsOnce(*program.main->body, allocate);
}

} // namespace lispc::ir
