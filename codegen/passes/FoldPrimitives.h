#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// Something simpler that does the same as a call of a primitive, or else that call.
Node *foldPrimitive(Node *call);

/// Whether the operands' types are sure to pass the primitive's checks.
bool passesSignature(const Node &call);

} // namespace lispc::ir
