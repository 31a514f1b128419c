// The sizes at which a program or a function counts as large, in the units of sizeOf.
// docs/architecture.md, "Large programs", says how they work together.
#pragma once

#include "codegen/ir/Ir.h"

namespace lispc::ir {

struct Limits {
  /// With less cold code than this, optimising all of it takes too little time to matter.
  size_t leastColdCode = 600;
  /// A program with more code that repeats is large, and only this much of that is hot for sure.
  size_t mostHotCode = 4000;
  /// In a large program, a function of up to this length is still hot if it repeats.
  size_t longestShortFunction = 12;
  /// A hot function that is longer is cut into parts, and is only warm.
  size_t longestHotFunction = 1500;
  /// The same for a loop. Cutting an interpreter of 200 instructions made it six times slower.
  size_t longestHotLoop = 4000;
  /// A function that holds more values at once is only warm too. LLVM takes cubic time to join the
  /// fast paths among them: half a minute for a list of 1,000 sums.
  size_t mostHotValues = 128;
  /// With more it is cold, since the better register allocator takes quadratic time.
  size_t mostWarmValues = 400;
  /// The length of a part. A top level of 1,500 statements compiled in 5 s with parts of 30 or 300,
  /// in 10 s with parts of 3,000, and in 28 s as one function.
  size_t partSize = 300;
  /// Where more variables cross, a chain of parts would take quadratic time to pass them all on.
  size_t mostCrossingVariables = 64;
  /// How many variables share a vector, in a function where too many cross.
  size_t packedVariables = 64;
  /// Cold code of up to this length stays with a loop or moves into a hot caller, and is optimised
  /// along with it.
  size_t longestLoopCompanion = 30;
  /// How much code LLVM takes as one module.
  size_t optimizedUnitSize = 1500;
  size_t coldUnitSize = 6000;
};

/// With LISPC_SHRINK_LIMITS set, they are so low that a test of a few lines counts as large.
const Limits &limits();

/// How long a hot function may be without being cut.
size_t longestHot(const Program &program, bool isLoop);

} // namespace lispc::ir
