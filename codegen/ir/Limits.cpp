#include "codegen/ir/Limits.h"

#include <cstdlib>

namespace lispc::ir {

const Limits &limits() {
  static constexpr Limits usual;
  static constexpr Limits shrunk{.leastColdCode = 0,
                                 .mostHotCode = 20,
                                 .longestShortFunction = 4,
                                 .longestHotFunction = 40,
                                 .longestHotLoop = 60,
                                 .mostHotValues = 8,
                                 .mostWarmValues = 16,
                                 .partSize = 6,
                                 .mostCrossingVariables = 4,
                                 .packedVariables = 2,
                                 .longestLoopCompanion = 2,
                                 .optimizedUnitSize = 60,
                                 .coldUnitSize = 60};
  static const Limits &chosen = std::getenv("LISPC_SHRINK_LIMITS") != nullptr ? shrunk : usual;
  return chosen;
}

size_t longestHot(const Program &program, bool isLoop) {
  constexpr size_t factorWithTime = 4;
  return (isLoop ? limits().longestHotLoop : limits().longestHotFunction) *
         (program.sparesNoTime ? factorWithTime : 1);
}

} // namespace lispc::ir
