// Integer constants, and sums with one.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

std::optional<int64_t> fixnumIn(const Node &node);

/// What the node adds to its first operand, if it adds or subtracts a constant fixnum.
std::optional<int64_t> offsetIn(const Node &node);

} // namespace lispc::ir
