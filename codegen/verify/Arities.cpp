#include "codegen/verify/Checks.h"

namespace lispc::ir::verifier {
namespace {

void checkOperandCount(const Node &node) {
  if (const Function *target = node.target()) {
    require(!isEntry(*target), "direct call of an entry", target->name);
    require(operandsOf(node).size() == target->parameters.size(), "wrong arity", target->name);
  } else if (const auto *call = node.getIf<PrimitiveCall>()) {
    require(call->primitive->accepts(call->arguments.size()), "wrong arity", call->who);
  } else if (const auto *closure = node.getIf<Closure>();
             closure != nullptr && closure->entry != nullptr) {
    const Function &entry = *closure->entry;
    require(isEntry(entry), "closure without an entry", entry.name);
    require(closure->captured.size() == entry.captured.size(), "wrong size of closure", entry.name);
  }
}

/// A function reads captured values only from its last parameter.
void checkSlots(const Function &function) {
  forEachNode(*function.body, [&](const Node &node) {
    if (const auto *captured = node.getIf<Captured>())
      require(captured->slot < function.captured.size() &&
                  captured->closure->constantVariable() == function.parameters.back(),
              "no such captured value", function.name);
  });
}

} // namespace

void checkArities(const Program &program) {
  forEachNode(program, checkOperandCount);
  forEachFunction(program, [](const Function &function) {
    require(!function.hasRest || !function.parameters.empty(), "no parameter for the rest",
            function.name);
    require(!isEntry(function) || function.parameters.size() == 1, "wrong arity", function.name);
  });
  for (const Function *function : program.outermostFunctions())
    checkSlots(*function);
}

} // namespace lispc::ir::verifier
