#include "codegen/llvm/Effort.h"

#include "codegen/ir/Walk.h"

namespace lispc::codegen {
namespace {

using ir::Function;
using ir::Heat;
using ir::Node;

bool isArithmetic(const Node &node) {
  const Primitive *primitive = node.primitive();
  return primitive != nullptr && primitive->parameter(0).within(types::Number) &&
         !primitive->parameter(0).within(types::Fixnum) && primitive->result.within(types::Number);
}

bool isIndexing(const Node &node) {
  return node.is<ir::PrimitiveCall>() && node.primitive()->has(Trait::Indexes) &&
         !node.argument(1)->is<ir::Constant>();
}

/// Whether arithmetic and indexing are a good part of what it does, and not just a count beside
/// other work.
bool computes(const Function &function) {
  constexpr size_t mostOperationsForEach = 8;
  size_t count = 0;
  forEachNode(*function.body,
              [&](const Node &node) { count += isArithmetic(node) || isIndexing(node) ? 1 : 0; });
  return count > 0 && sizeOf(*function.body) <= count * mostOperationsForEach;
}

bool hasLoop(const Function &function) {
  bool has = function.isRecursive;
  forEachNode(*function.body, [&](const Node &node) {
    has |= std::ranges::any_of(node.definedFunctions(), &Function::isRecursive);
  });
  return has;
}

} // namespace

Efforts::Efforts(const ir::Program &program, unsigned optimizationLevel)
    : optimizationLevel(optimizationLevel), isLarge(program.isLarge) {
  if (!isLarge)
    return;
  HeapSet<const Function *> callees;
  for (const Function *function : program.outermostFunctions()) {
    if (function->heat != Heat::Hot || function->site == nullptr || !hasLoop(*function) ||
        !computes(*function))
      continue;
    numeric.insert(function);
    forEachNode(*function->body, [&](const Node &node) {
      if (node.is<ir::DirectCall>() && callees.insert(node.target()).second &&
          computes(*node.target()))
        numeric.insert(node.target());
    });
  }
}

Effort Efforts::of(const Function &function) const {
  if (optimizationLevel == 0 || function.heat == Heat::Cold)
    return Effort::None;
  if (function.heat == Heat::Warm && optimizationLevel < 3)
    return Effort::Light;
  return isLarge && !numeric.contains(&function) ? Effort::Lean : Effort::Full;
}

} // namespace lispc::codegen
