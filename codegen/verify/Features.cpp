#include "codegen/ir/Reentry.h"
#include "codegen/ir/Sharing.h"
#include "codegen/verify/Checks.h"

namespace lispc::ir::verifier {
namespace {

void checkForm(const Node &node, Features allowed) {
  const bool isNested =
      node.is<Procedure>() || (node.is<Fix>() && !node.as<Fix>().functions.empty());
  require((allowed & NestedFunctions) != 0 || !isNested, "nested function or procedure");
  require((allowed & Closures) != 0 || !node.is<Closure, Captured, Dispatch>(), "closure");
  require((allowed & Jumps) != 0 || !node.is<Labels, Jump>(), "label or jump");
  if (const Variable *variable = node.variable())
    require((allowed & GlobalVariables) != 0 || !variable->isGlobal, "global variable",
            variable->name);
}

void checkSharing(const Program &program, Features allowed) {
  const HeapSet<Variable *> shared = findSharedVariables(program);
  const HeapSet<Variable *> exposed = Reentry(program).findExposedVariables(program);
  forEachNode(program, [&](const Node &node) {
    Variable *variable = node.variable();
    if (variable == nullptr || variable->isGlobal)
      return;
    const bool isShared = shared.contains(variable);
    require((allowed & NestedFunctions) != 0 || !isShared, "free variable", variable->name);
    const bool needsBox = variable->isAssigned && (isShared || exposed.contains(variable));
    require((allowed & CopiedAssignments) != 0 || !needsBox, "assigned variable without a box",
            variable->name);
  });
}

} // namespace

void checkFeatures(const Program &program, Features allowed) {
  require((allowed & Closures) != 0 || program.functions.empty(), "function beside the main one");
  forEachNode(program, [&](const Node &node) { checkForm(node, allowed); });
  if ((~allowed & (NestedFunctions | CopiedAssignments)) != 0)
    checkSharing(program, allowed);
}

void checkCounts(const Program &program) {
  HeapMap<const void *, uint32_t> directUses;
  HeapMap<const Function *, uint32_t> procedures;
  forEachNode(program, [&](const Node &node) {
    if (node.is<Reference>())
      ++directUses[node.variable()];
    else if (node.target() != nullptr)
      ++directUses[node.target()];
    else if (const auto *procedure = node.getIf<Procedure>())
      for (const Function *clause : procedure->clauses)
        ++procedures[clause];
  });
  const auto checkVariable = [&](const Variable *variable) {
    require(variable->references == directUses[variable], "wrong count of references",
            variable->name);
  };
  forEachNode(program, [&](const Node &node) {
    if (node.is<Bind>())
      checkVariable(node.variable());
  });
  forEachFunction(program, [&](const Function &function) {
    require(function.calls == directUses[&function] && function.procedures == procedures[&function],
            "wrong count of calls or procedures", function.name);
    for (const Variable *parameter : function.parameters)
      checkVariable(parameter);
  });
}

} // namespace lispc::ir::verifier
