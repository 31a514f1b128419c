// A variable that is bound outside all functions and loops has one instance in a run, so static
// storage can hold it, and no closure needs to. A continuation can run a binding again. A top-level
// definition then only assigns its variable, so it can still be global. A `let` makes a new
// variable, so it cannot. A `let` variable that may refer to other objects also stays local, since
// a global would keep those alive for ever.
#include "codegen/ir/Sharing.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

constexpr TypeSet smallAtoms = types::Number | types::Boolean | types::Null | types::Character |
                               types::Symbol | types::Unspecified | types::Marker | types::Port;

template <class Visit> void forEachBindingThatRunsOnce(Node &node, Visit &visit) {
  if (node.is<Fix>())
    return;
  if (node.is<Bind>())
    visit(*node.variable());
  forEachOperand(node, [&](Node *operand) { forEachBindingThatRunsOnce(*operand, visit); });
}

} // namespace

void allocateGlobals(Program &program) {
  const HeapSet<Variable *> shared = findSharedVariables(program);
  const bool mayReenter = capturesContinuations(program);
  const auto allocate = [&](Variable &variable) {
    if (variable.isTopLevel || (!mayReenter && variable.type.is(smallAtoms)))
      variable.isGlobal = shared.contains(&variable) || (variable.isAssigned && mayReenter);
  };
  forEachBindingThatRunsOnce(*program.main->body, allocate);
}

} // namespace lispc::ir
