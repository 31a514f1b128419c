// In line, a `car` is a test, a load and a call that reports the error, and LLVM's time goes with
// the number of blocks. So cold code calls one small function for each primitive instead. Like the
// library's code it has no site, and an error in it is reported at the call.
#include "codegen/ir/Walk.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

#include <map>

namespace lispc::ir {
namespace {

/// A function costs about as much as three uses in line.
constexpr size_t leastUses = 4;

bool isWorthSharing(const Node &node) {
  const Primitive *primitive = node.primitive();
  if (primitive == nullptr || primitive->kind != PrimitiveKind::Ordinary || primitive->arity == 0)
    return false;
  // The emitter must see the name of a C function as a constant.
  return !primitive->has(Trait::CallsC) && primitive->effect != Effect::Raises &&
         primitive->effect != Effect::Calls && primitive != &known().isEq;
}

Function *makeCaller(const PrimitiveCall &use) {
  Function *caller = makeFunction(symbolName(use.who));
  while (caller->parameters.size() < use.arguments.size())
    caller->parameters.push_back(makeVariable("operand"));
  caller->body = makePrimitiveCall(*use.primitive, makeReferences(caller->parameters));
  caller->body->as<PrimitiveCall>().who = use.who;
  caller->heat = Heat::Cold;
  return caller;
}

/// The uses in cold code, in one group for each primitive and name.
HeapVector<Nodes> findUses(const Program &program) {
  HeapVector<Nodes> groups;
  std::map<std::pair<const Primitive *, uint64_t>, size_t> positions;
  const auto note = [&](Node &node) {
    if (!isWorthSharing(node))
      return;
    const auto [found, isNew] =
        positions.try_emplace({node.primitive(), node.as<PrimitiveCall>().who.bits}, groups.size());
    (isNew ? groups.emplace_back() : groups[found->second]).push_back(&node);
  };
  for (const Function *function : program.outermostFunctions())
    if (function->heat == Heat::Cold)
      forEachNode(*function->body, note);
  return groups;
}

} // namespace

void sharePrimitives(Program &program) {
  for (const Nodes &uses : findUses(program)) {
    if (uses.size() < leastUses)
      continue;
    Function *caller = program.functions.emplace_back(makeCaller(uses[0]->as<PrimitiveCall>()));
    for (Node *use : uses)
      use->form = DirectCall{caller, std::move(use->as<PrimitiveCall>().arguments)};
  }
}

} // namespace lispc::ir
