#include "codegen/ir/Masks.h"

#include "frontend/core/KnownPrimitives.h"
#include "runtime/numbers/Integers.h"

namespace lispc::ir {

std::optional<uint64_t> maskOfDivision(const Node &node) {
  if (!node.calls(known().modulo) && !node.calls(known().remainder))
    return std::nullopt;
  const auto *divisor = node.argument(1)->getIf<Constant>();
  if (divisor == nullptr || !integers::isExactInteger(divisor->value))
    return std::nullopt;
  const Value mask = integers::subtract(divisor->value, fixnum(1));
  if (!integers::isWord(mask))
    return std::nullopt;
  const uint64_t bits = integers::lowBits(mask);
  return (bits & (bits + 1)) == 0 ? std::optional(bits) : std::nullopt;
}

bool isRingOperation(const Node &node) {
  return node.calls(known().add) || node.calls(known().subtract) || node.calls(known().multiply) ||
         node.calls(known().negate);
}

bool isBitOperation(const Node &node) {
  return node.calls(known().bitwiseAnd) || node.calls(known().bitwiseOr) ||
         node.calls(known().bitwiseXor) || node.calls(known().shift);
}

} // namespace lispc::ir
