// Turns core forms into instructions.
#pragma once

#include "frontend/evaluator/Instruction.h"

namespace lispc::evaluator {

/// A lambda of no arguments, which captures nothing.
const Lambda &translateThunk(const core::Expression &expression);

} // namespace lispc::evaluator
