// The types that flow through pairs, vectors and records.
#pragma once

#include "codegen/types/Solver.h"

namespace lispc::ir {

/// The result of a primitive's call, whose stores and loads this also tells the solver.
Type flowThroughPrimitive(const Node &call, std::span<const Type> operands, Solver &solver);

/// Notes the flonums that quoted data hold.
void noteConstant(Value constant, Solver &solver);

} // namespace lispc::ir
