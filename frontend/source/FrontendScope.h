#pragma once

#include "runtime/core/Heap.h"

namespace lispc {

/// Each way into the frontend from a running program holds one. The frontend has one state for all
/// threads, and keeps values outside Slots.
class FrontendScope {
  Locked locked{exclusiveLock};
  OldObjectsOnly oldObjects;
};

} // namespace lispc
