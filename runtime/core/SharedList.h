// A list that several threads add to without a lock. It never allocates, so that no collection can
// fail half way.
//
// Each thread reserves a few places at a time, and fills them at its leisure. The list can be read
// once all threads have stopped, each share has been given up, and the gaps have been closed.
#pragma once

#include <algorithm>
#include <atomic>
#include <span>

namespace lispc {

/// The places that one thread has reserved and not yet filled.
template <class Element> struct ListShare {
  bool hasRoom() const { return next != end; }
  void push(Element *element) { *next++ = element; }

  void giveUp() {
    std::fill(next, end, nullptr);
    *this = {};
  }

  Element **next;
  Element **end;
  /// How many places it got the last time.
  size_t lastCount;
};

template <class Element, size_t Capacity> struct SharedList {
  /// A share doubles up to this size, so that a thread which adds little reserves little.
  static constexpr size_t largestShare = 16;

  /// False if the share is used up, and the list has reached `limit`.
  bool makeRoom(ListShare<Element> &share, size_t limit = Capacity) {
    if (share.hasRoom())
      return true;
    const size_t wanted = std::clamp<size_t>(2 * share.lastCount, 1, largestShare);
    const std::atomic_ref reserved(size);
    for (size_t start = reserved.load(std::memory_order_relaxed); start < limit;) {
      const size_t end = std::min(start + wanted, limit);
      if (reserved.compare_exchange_weak(start, end, std::memory_order_relaxed)) {
        share = {elements + start, elements + end, end - start};
        return true;
      }
    }
    return false;
  }

  // The rest is for the time when all other threads have stopped.

  void closeGaps() { size = std::remove(elements, elements + size, nullptr) - elements; }
  bool isFull() const { return size == Capacity; }
  void push(Element *element) { elements[size++] = element; }
  std::span<Element *> all() { return {elements, size}; }

  size_t size;
  Element *elements[Capacity];
};

} // namespace lispc
