// Calls of known procedures.
#pragma once

#include "codegen/ir/Ir.h"

#include <optional>

namespace lispc::ir {

using KnownProcedures = HeapMap<const Variable *, const Procedure *>;

KnownProcedures findProcedures(const Program &program);

/// Null unless the operand is one of them.
const Procedure *procedureIn(const Node &operand, const KnownProcedures &procedures);

/// Null if no clause accepts that many arguments.
Function *clauseFor(const Procedure &procedure, size_t count);

/// What a direct call of the clause passes for these arguments of its procedure.
Nodes argumentsFor(const Function &clause, Nodes given);

/// The elements of a list that the expression itself makes in full.
std::optional<Nodes> elementsOf(const Node &list);

} // namespace lispc::ir
