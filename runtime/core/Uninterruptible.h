#pragma once

#include "runtime/core/Mutator.h"

namespace lispc {

/// Marks work on the runtime's own state, which a signal handler must not abandon half done. No
/// error may be raised while one lives.
class Uninterruptible {
public:
  Uninterruptible() { deepen(1); }
  Uninterruptible(const Uninterruptible &) = delete;
  ~Uninterruptible() { deepen(-1); }

  static bool isActive() { return mutator.uninterruptibleDepth > 0; }

private:
  static void deepen(int step) {
    std::atomic_signal_fence(std::memory_order_seq_cst);
    mutator.uninterruptibleDepth += step;
    std::atomic_signal_fence(std::memory_order_seq_cst);
  }
};

} // namespace lispc
