// Arithmetic of which only the low 64 bits matter.
//
// In (bitwise-and (+ (* hash 31) code) mask), with a mask of at most 64 bits, the sum and the
// product may wrap round as a machine's do. So they need no bignum.
#pragma once

#include "codegen/ir/Ir.h"

#include <optional>

namespace lispc::ir {

/// For `modulo` or `remainder` by a constant power of two up to 2^64, that less one.
std::optional<uint64_t> maskOfDivision(const Node &node);

/// A sum, difference or product. Its operands need not be integers.
bool isRingOperation(const Node &node);

/// A bitwise operation or a shift, which takes only exact integers.
bool isBitOperation(const Node &node);

} // namespace lispc::ir
