#include "codegen/ir/Limits.h"

#include <cstdlib>

namespace lispc::ir {

const Limits &limits() {
  static constexpr Limits usual;
  static constexpr Limits shrunk{.leastColdCode = 0,
                                 .mostHotCode = 20,
                                 .longestShortFunction = 4,
                                 .longestHotFunction = 40,
                                 .mostHotValues = 8,
                                 .partSize = 6,
                                 .mostCrossingVariables = 4,
                                 .packedVariables = 2,
                                 .longestLoopCompanion = 2,
                                 .optimizedUnitSize = 60,
                                 .coldUnitSize = 60};
  static const Limits &chosen = std::getenv("LISPC_SHRINK_LIMITS") != nullptr ? shrunk : usual;
  return chosen;
}

} // namespace lispc::ir
