// Loads and stores of what several threads use. docs/runtime.md has the whole design.
//
// On some processors they take slower instructions than plain ones. Those run only once a second
// thread can reach the heap.
#pragma once

#include "runtime/targets/Targets.h"

#include <atomic>

namespace lispc {

class Threading;

/// Null until then. See Threading.h.
inline Threading *threading = nullptr;

/// Whether only the compiler must keep the order, for the sake of signal handlers.
inline bool canSkipOrdering() {
  return targets::own::description.hasWeakMemoryOrder && threading == nullptr;
}

/// A field that one thread may read while another writes it. All that the writer stored before is
/// seen by a reader who finds the new value.
template <class Type> Type loadShared(const Type &field) {
  const std::atomic_ref place(const_cast<Type &>(field));
  if (!canSkipOrdering())
    return place.load(std::memory_order_acquire);
  const Type value = place.load(std::memory_order_relaxed);
  std::atomic_signal_fence(std::memory_order_acquire);
  return value;
}

template <class Type> void storeShared(Type &field, std::type_identity_t<Type> value) {
  const std::atomic_ref place(field);
  if (!canSkipOrdering())
    return place.store(value, std::memory_order_release);
  std::atomic_signal_fence(std::memory_order_release);
  place.store(value, std::memory_order_relaxed);
}

/// Follows an atomic update, and keeps all later loads behind the stores that came before it. Some
/// processors do that unasked.
inline void completeAtomicUpdate() {
  if constexpr (targets::own::description.hasWeakMemoryOrder)
    std::atomic_thread_fence(std::memory_order_seq_cst);
}

} // namespace lispc
