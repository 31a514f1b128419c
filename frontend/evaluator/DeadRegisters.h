// The evaluator's part of runtime/control/DeadValues.h.
#pragma once

#include "runtime/control/Sites.h"

namespace lispc::evaluator {

/// Clears each register that its procedure will not read again before it sets it.
void clearDeadRegisters(std::span<Activation *const> activations);

} // namespace lispc::evaluator
