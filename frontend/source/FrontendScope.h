#pragma once

#include "runtime/core/Heap.h"

namespace lispc {

/// Each way into the frontend from a running program holds one. The frontend has one state for all
/// threads, and keeps values outside Slots.
class FrontendScope {
public:
  static constinit inline Lock lock;

private:
  Locked locked{lock};
  OldObjectsOnly oldObjects;
};

} // namespace lispc
