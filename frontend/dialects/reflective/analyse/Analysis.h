// Finds the places that need the evaluator, and the scopes that must keep their variables in
// frames.
#pragma once

#include "frontend/dialects/reflective/tree/Tree.h"

namespace lispc::reflective {

struct Findings {
  HeapVector<EvaluatorUse> evaluatorUses;
  /// Uses of names that neither the text nor evaluated code can define.
  Forms unknownNames;
  /// Operands that are compiled as code, but that a macro may take as data instead.
  HeapVector<SourceLocation> possibleData;
};

/// Sets the tree's mode to Open if any place needs the evaluator. It may add to `facts`.
Findings analyse(Tree &tree, Facts &facts);

} // namespace lispc::reflective
