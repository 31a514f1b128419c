// What each function uses from outside itself, before closure conversion.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// A local variable, or a function that is called or made into a procedure.
using OuterUse = std::variant<Variable *, const Function *>;

/// Each answer is kept, and serves for the functions around it too. So deep nesting takes no
/// quadratic time, but a function that changes keeps its first answer.
class OuterUses {
public:
  /// In the order of their first appearance.
  const HeapVector<OuterUse> &of(const Function &function);

private:
  struct Search;
  void visit(Node &node, Search &search);

  HeapMap<const Function *, HeapVector<OuterUse>> answers;
};

} // namespace lispc::ir
