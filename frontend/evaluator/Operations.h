// The instructions that call primitives. The common ones have handlers of their own for their
// common cases, and leave the others to the primitive's function.
#pragma once

#include "frontend/evaluator/Instruction.h"

namespace lispc::evaluator {

/// The subject of such an instruction.
struct PrimitiveUse {
  const Primitive &primitive;
  /// The name under which it reports errors.
  Value who;
};

/// Whether the last argument may be the instruction's constant, in place of an operand.
bool takesConstant(const Primitive &primitive);

/// With `branches`, the handler tests the result, and does not store it.
Handler primitiveHandler(const Primitive &primitive, bool hasConstant, bool branches);

} // namespace lispc::evaluator
