// Variables that hold the length of a sequence.
//
// In a loop up to such a variable, LLVM removes the checks of bounds, but only if it sees where the
// value came from. So a loop that moves to a function of its own must measure the sequence again.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

class Lengths {
public:
  explicit Lengths(const Function &function);

  /// Makes the expression start by measuring each sequence that it uses along with its length.
  void measureAgainIn(Node *&expression) const;

private:
  /// A length, plus a constant.
  struct Length {
    Node *compute() const;

    const Primitive *measure;
    const Node *sequence;
    int64_t offset = 0;
  };

  std::optional<Length> lengthIn(const Node &node) const;

  HeapMap<const Variable *, Length> lengths;
};

} // namespace lispc::ir
