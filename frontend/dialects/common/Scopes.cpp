#include "frontend/dialects/common/Scopes.h"

#include <algorithm>

namespace lispc::scopes {

bool Lifetime::isSurelyBound(Moment moment, bool isDeferred) const {
  if (isBoundOnEntry)
    return true;
  const auto next = std::ranges::upper_bound(regions, moment, {},
                                             isDeferred ? &Region::quietSince : &Region::start);
  return next != regions.begin() && moment < std::prev(next)->block->end;
}

bool Lifetime::isSurelyUnbound(Moment moment, bool isDeferred) const {
  return !isBoundOnEntry && !isDeferred && moment < std::min(firstBinding, loopStart);
}

bool Lifetime::isFirstBoundIn(const Block &block) const {
  return !regions.empty() && regions.front().block == &block &&
         regions.front().quietSince <= firstBinding;
}

} // namespace lispc::scopes
