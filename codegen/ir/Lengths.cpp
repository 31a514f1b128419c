#include "codegen/ir/Lengths.h"

#include "codegen/ir/Offsets.h"
#include "codegen/ir/Part.h"
#include "codegen/ir/Walk.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

bool measuresSequence(const Node &node) {
  static const Primitive *const measures[] = {&primitiveNamed("vector-length"),
                                              &primitiveNamed("string-length"),
                                              &primitiveNamed("bytevector-length")};
  return std::ranges::count(measures, node.primitive()) > 0;
}

} // namespace

Lengths::Lengths(const Function &function) {
  forEachNode(*function.body, [&](const Node &node) {
    const auto *bind = node.getIf<Bind>();
    if (bind == nullptr || bind->variable->isAssigned || bind->variable->isGlobal)
      return;
    if (const std::optional<Length> length = lengthIn(*bind->value))
      lengths.emplace(bind->variable, *length);
  });
}

std::optional<Lengths::Length> Lengths::lengthIn(const Node &node) const {
  if (measuresSequence(node) && node.argument(0)->constantVariable() != nullptr)
    return Length{node.primitive(), node.argument(0)};
  if (const auto found = lengths.find(node.constantVariable()); found != lengths.end())
    return found->second;
  const std::optional<int64_t> offset = offsetIn(node);
  if (!offset || !Range{*offset, *offset}.within(smallRange))
    return std::nullopt;
  std::optional<Length> length = lengthIn(*node.argument(0));
  if (length)
    length->offset += *offset;
  return length;
}

Node *Lengths::Length::compute() const {
  Node *length = makePrimitiveCall(*measure, {create<Node>(*sequence)});
  length->type = Type::integers(lengthRange);
  if (offset == 0)
    return length;
  Node *sum = makePrimitiveCall(known().add, {length, makeConstant(fixnum(offset))});
  sum->type = Type::integers({lengthRange.low + offset, lengthRange.high + offset});
  return sum;
}

void Lengths::measureAgainIn(Node *&expression) const {
  HeapSet<const Variable *> used;
  forEachNode(*expression, [&](const Node &node) { used.insert(node.variable()); });
  HeapMap<const Variable *, Variable *> copies;
  Nodes bindings;
  for (const Variable *variable : freeVariablesOf(*expression)) {
    const auto found = lengths.find(variable);
    if (found == lengths.end() || !used.contains(found->second.sequence->variable()))
      continue;
    copies[variable] = create<Variable>(*variable);
    bindings.push_back(makeBind(copies.at(variable), found->second.compute()));
  }
  forEachNode(*expression, [&](Node &node) {
    if (const auto copy = copies.find(node.variable()); copy != copies.end())
      node.as<Reference>().variable = copy->second;
  });
  expression = makeSequence(std::move(bindings), expression);
}

} // namespace lispc::ir
