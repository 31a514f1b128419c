// Functions of an open program that cannot start evaluated code, directly or through their callees.
//
// No name can be rebound while one runs. So it gets a second copy without guards, and one test on
// entry decides between the two. The copies call each other directly, as in a closed program.
#pragma once

#include "frontend/dialects/reflective/tree/Tree.h"

namespace lispc::reflective {

struct SealedFunction {
  /// The identifier of the copy.
  Form copy;
  /// The names whose meanings it and its callees assume to be unchanged.
  Names reliesOn;
};

/// By the scope of each such function.
using SealedFunctions = HeapMap<const Scope *, SealedFunction>;

SealedFunctions findSealedFunctions(const Tree &tree);

} // namespace lispc::reflective
