#pragma once

#include "codegen/ir/Ir.h"

#include <optional>

namespace lispc::ir {

/// The first breach of the rules in Ir.h, if there is one: scope, single binding, operand counts,
/// the places where each kind may stand, and after closure conversion the absence of free
/// variables.
std::optional<std::string> verify(const Program &program, bool isClosureConverted);

} // namespace lispc::ir
