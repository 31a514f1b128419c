#include "codegen/llvm/TailCalls.h"

#include "codegen/ir/Graph.h"
#include "codegen/ir/Walk.h"

namespace lispc::codegen {

using ir::Function;
using ir::Node;

TailCalls::TailCalls(const ir::Program &program) {
  ir::Functions vertices = program.functions;
  vertices.push_back(nullptr);
  HeapMap<const Function *, size_t> numbers;
  for (size_t number = 0; number < vertices.size(); ++number)
    numbers[vertices[number]] = number;

  ir::Graph graph(vertices.size());
  for (Function *function : program.functions) {
    if (isEntry(*function))
      graph.addEdge(numbers[nullptr], numbers[function]);
    forEachTail(function->body, [&](const Node *tail) {
      if (tail->target() == function)
        selfCallers.insert(function);
      else if (tail->is<ir::DirectCall>() || tail->callsUnknownProcedure())
        graph.addEdge(numbers[function], numbers[tail->target()]);
    });
  }

  for (size_t root = 0; root < vertices.size(); ++root)
    for (const ir::Graph::Component &component : graph.componentsFrom(root))
      if (component.size() > 1)
        for (const size_t member : component)
          cycles[vertices[member]] = component[0];
}

bool TailCalls::isUniform(const Function &function) const {
  return isEntry(function) || cycles.contains(&function);
}

bool TailCalls::mustJump(const Function &caller, const Function *callee) const {
  return cycles.contains(&caller) && cycles.contains(callee) &&
         cycles.at(&caller) == cycles.at(callee);
}

} // namespace lispc::codegen
