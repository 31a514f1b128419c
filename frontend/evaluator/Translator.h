// Turns core forms into instructions.
#pragma once

#include "frontend/evaluator/Instruction.h"

namespace lispc::evaluator {

/// A lambda of no arguments, which captures nothing.
const Lambda &translateThunk(const core::Expression &expression);

/// If set, it gives the primitive that is to run in place of each.
inline const Primitive &(*substitutePrimitive)(const Primitive &) = nullptr;

} // namespace lispc::evaluator
