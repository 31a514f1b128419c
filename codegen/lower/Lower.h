#pragma once

#include "codegen/ir/Ir.h"
#include "frontend/core/Core.h"

namespace lispc::ir {

/// Raises a CompileError for a constant that cannot be static data.
Program lower(const core::Program &program);

} // namespace lispc::ir
