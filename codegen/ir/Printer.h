#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// The program as Lisp-like text. A variable whose type is known appears as (name type) where it is
/// bound.
std::string print(const Program &program);

} // namespace lispc::ir
