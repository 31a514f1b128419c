#include "codegen/ir/Limits.h"
#include "codegen/ir/Sharing.h"
#include "codegen/passes/Passes.h"
#include "runtime/core/Objects.h"

namespace lispc::ir {
namespace {

using Statements = std::span<Node *const>;

Node *callAsPart(Program &program, Nodes statements) {
  auto *part = makeFunction("top-level-part");
  part->body = makeSequence(std::move(statements), makeConstant(unspecified));
  part->isPart = true;
  part->heat = program.main->heat;
  program.functions.push_back(part);
  return makeDirectCall(part, {});
}

/// For each local variable of the statements, the position of the last one that mentions it.
HeapMap<const Variable *, size_t> findLastUses(Statements statements) {
  HeapMap<const Variable *, size_t> lastUses;
  for (size_t position = 0; position < statements.size(); ++position)
    forEachNode(*statements[position], [&](const Node &node) {
      const Variable *variable = node.variable();
      if (variable != nullptr && !variable->isTopLevel && !variable->isGlobal)
        lastUses[variable] = position;
    });
  return lastUses;
}

/// Whether no local variable would cross a cut after each statement.
std::vector<bool> findCleanCuts(Statements statements) {
  std::vector<bool> cuts(statements.size());
  const HeapMap<const Variable *, size_t> lastUses = findLastUses(statements);
  size_t horizon = 0;
  for (size_t position = 0; position < statements.size(); ++position) {
    forEachNode(*statements[position], [&](const Node &node) {
      if (const auto found = lastUses.find(node.variable()); found != lastUses.end())
        horizon = std::max(horizon, found->second);
    });
    cuts[position] = horizon <= position;
  }
  return cuts;
}

} // namespace

void splitTopLevel(Program &program) {
  const size_t partSize = limits().partSize;
  Node *&body = program.main->body;
  if (!body->is<Sequence>() || sizeOf(*body, 2 * partSize) <= 2 * partSize)
    return;
  const std::vector<Node *> all = operandsOf(*body);
  const std::vector<bool> cuts = findCleanCuts(all);
  // A variable that crosses a cut becomes global, and keeps its value alive. So none does unless
  // the part is getting long, nor ever if a continuation could bind it again.
  const size_t longestPart = capturesContinuations(program) ? SIZE_MAX : 4 * partSize;
  Nodes calls;
  Nodes statements;
  size_t size = 0;
  for (size_t position = 0; position < cuts.size(); ++position) {
    Node *statement = all[position];
    statements.push_back(statement);
    size += 1 + sizeOf(*statement);
    if (size >= (cuts[position] ? partSize : longestPart) || position + 1 == cuts.size()) {
      calls.push_back(callAsPart(program, std::exchange(statements, {})));
      size = 0;
    }
  }
  body = makeSequence(std::move(calls), makeConstant(unspecified));
  for (Variable *variable : findSharedVariables(program))
    variable->isGlobal = true;
}

} // namespace lispc::ir
