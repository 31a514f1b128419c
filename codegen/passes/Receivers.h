// The procedures that calls of %call/cc and %call/ec hand their continuation to.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

struct Capture {
  Node *call;
  /// Its one parameter is the continuation.
  Function *receiver;
};

/// The captures whose receiver is a function that nothing else can call, and that uses the
/// continuation only to resume it and to ask for its winds. Inner ones come first.
HeapVector<Capture> findTransparentCaptures(Program &program);

/// Whether the node resumes the continuation, or asks for its winds.
bool usesContinuation(const Node &node, const Capture &capture);

} // namespace lispc::ir
