#include "codegen/passes/Passes.h"
#include "codegen/passes/Sharing.h"
#include "runtime/core/Objects.h"

namespace lispc::ir {
namespace {

constexpr size_t partSize = 300;

Node *callAsPart(Program &program, Nodes statements) {
  auto *part = create<Function>(Function{intern("top-level-part")});
  part->body = makeSequence(std::move(statements), makeConstant(unspecified));
  part->isRunOnce = true;
  program.functions.push_back(part);
  return makeDirectCall(part, {});
}

} // namespace

void splitTopLevel(Program &program) {
  Node *&body = program.main->body;
  if (!body->is(Kind::Sequence) || sizeOf(*body, 2 * partSize) <= 2 * partSize)
    return;
  Nodes calls;
  Nodes statements;
  size_t size = 0;
  for (Node *statement : body->operands) {
    statements.push_back(statement);
    size += 1 + sizeOf(*statement);
    if (size >= partSize || statement == body->operands.back()) {
      calls.push_back(callAsPart(program, std::exchange(statements, {})));
      size = 0;
    }
  }
  body = makeSequence(std::move(calls), makeConstant(unspecified));
  for (Variable *variable : findSharedVariables(program))
    variable->isGlobal = true;
}

} // namespace lispc::ir
