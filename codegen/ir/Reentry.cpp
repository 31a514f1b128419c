#include "codegen/ir/Reentry.h"

#include "codegen/ir/Walk.h"

namespace lispc::ir {
namespace {

bool callsUnknownCode(const Node &node) {
  return node.is<Call>() || (node.is<PrimitiveCall>() && node.primitive()->effect == Effect::Calls);
}

class CallGraph {
public:
  void visit(Node &node, const Function *owner) {
    if (callsUnknownCode(node))
      callersOfUnknownCode.push_back(owner);
    if (node.is<DirectCall>())
      callers[node.target()].push_back(owner);
    forEachOperand(node, [&](Node *operand) { visit(*operand, owner); });
    for (const Function *function : node.definedFunctions())
      visit(*function->body, node.is<Fix>() ? function : owner);
  }

  HeapVector<const Function *> callersOfUnknownCode;
  HeapMap<const Function *, HeapVector<const Function *>> callers;
};

class ExposureSearch {
public:
  explicit ExposureSearch(const Reentry &reentry) : reentry(reentry) {}

  void visitFunction(const Function &function, bool hasTail = true) {
    Variables outer = std::exchange(inScope, {});
    const size_t outerCount = std::exchange(exposedCount, 0);
    visitBlock(function, hasTail);
    inScope = std::move(outer);
    exposedCount = outerCount;
  }

  HeapSet<Variable *> exposed;

private:
  void declare(Variable *variable) {
    if (variable->isAssigned)
      inScope.push_back(variable);
  }

  void closeScope(size_t size) {
    inScope.resize(size);
    exposedCount = std::min(exposedCount, size);
  }

  void visitBlock(const Function &block, bool isTail) {
    const size_t size = inScope.size();
    for (Variable *parameter : block.parameters)
      declare(parameter);
    visit(*block.body, isTail);
    closeScope(size);
  }

  void visit(Node &node, bool isTail) {
    const size_t size = inScope.size();
    for (const Function *function : node.definedFunctions())
      node.is<Fix>() ? visitFunction(*function) : visitBlock(*function, isTail);
    forEachOperand(node,
                   [&](Node *operand) { visit(*operand, isTail && givesValue(node, operand)); });
    if (!isTail && reentry.mayReturnTwice(node))
      exposed.insert(inScope.begin() + std::exchange(exposedCount, size), inScope.end());
    if (node.is<Bind>())
      declare(node.variable());
    else if (node.is<Sequence>())
      closeScope(size);
  }

  static bool givesValue(const Node &node, const Node *operand) {
    if (const auto *choice = node.getIf<If>())
      return operand != choice->test;
    return node.is<Labels>() || (node.is<Sequence>() && operand == node.as<Sequence>().result);
  }

  const Reentry &reentry;
  Variables inScope;
  /// So many of those are in `exposed` already.
  size_t exposedCount = 0;
};

} // namespace

Reentry::Reentry(const Program &program) : capturesAtAll(capturesContinuations(program)) {
  if (!capturesAtAll)
    return;
  CallGraph graph;
  for (const Function *function : program.outermostFunctions())
    graph.visit(*function->body, function);
  for (auto &pending = graph.callersOfUnknownCode; !pending.empty();) {
    const Function *function = pending.back();
    pending.pop_back();
    if (capturing.insert(function).second)
      pending.insert(pending.end(), graph.callers[function].begin(), graph.callers[function].end());
  }
}

bool Reentry::mayReturnTwice(const Node &node) const {
  return capturesAtAll &&
         (callsUnknownCode(node) || (node.is<DirectCall>() && capturing.contains(node.target())));
}

HeapSet<Variable *> Reentry::findExposedVariables(const Program &program) const {
  ExposureSearch search(*this);
  if (!capturesAtAll)
    return {};
  for (const Function *function : program.functions)
    search.visitFunction(*function);
  // Its last call is no tail call once the top level has been cut into parts.
  search.visitFunction(*program.main, false);
  return std::move(search.exposed);
}

} // namespace lispc::ir
