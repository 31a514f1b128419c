#pragma once

#include <atomic>

namespace lispc {

/// Marks work on the runtime's own state, which a signal handler must not abandon half done. No
/// error may be raised while one lives.
class Uninterruptible {
public:
  Uninterruptible() { deepen(1); }
  Uninterruptible(const Uninterruptible &) = delete;
  ~Uninterruptible() { deepen(-1); }

  static bool isActive() { return depth > 0; }

  static void deepen(int step) {
    std::atomic_signal_fence(std::memory_order_seq_cst);
    depth += step;
    std::atomic_signal_fence(std::memory_order_seq_cst);
  }

private:
  static constinit inline thread_local int depth = 0;
};

} // namespace lispc
