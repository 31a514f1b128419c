#include "codegen/ir/Offsets.h"

#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {

std::optional<int64_t> fixnumIn(const Node &node) {
  const auto *constant = node.getIf<Constant>();
  if (constant == nullptr || !isFixnum(constant->value))
    return std::nullopt;
  return fixnumValue(constant->value);
}

std::optional<int64_t> offsetIn(const Node &node) {
  if (node.calls(known().add))
    return fixnumIn(*node.argument(1));
  const std::optional<int64_t> amount =
      node.calls(known().subtract) ? fixnumIn(*node.argument(1)) : std::nullopt;
  return amount ? std::optional(-*amount) : std::nullopt;
}

} // namespace lispc::ir
