#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// Something simpler that does the same as a call of a primitive, or else that call.
Node *foldPrimitive(Node *call);

/// The one branch that the type of the test allows. Null if it allows both.
Node *decidedBranch(const If &choice);

/// Whether the operands' types are sure to pass the primitive's checks.
bool passesSignature(const Node &call);

} // namespace lispc::ir
