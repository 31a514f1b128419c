// Which code may be entered a second time by a continuation.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

class Reentry {
public:
  explicit Reentry(const Program &program);

  /// Whether the node is a call that may return twice. A built-in that fails does not count, since
  /// a handler cannot return to it.
  bool mayReturnTwice(const Node &node) const;

  /// The assigned variables in whose scope such a call is made, other than in tail position.
  HeapSet<Variable *> findExposedVariables(const Program &program) const;

private:
  bool capturesAtAll;
  HeapSet<const Function *> capturing;
};

} // namespace lispc::ir
