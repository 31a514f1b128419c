#include "runtime/core/Threading.h"

#include "runtime/core/Uninterruptible.h"

namespace lispc {

HeapLock::HeapLock() {
  Uninterruptible::deepen(1);
  if (threading != nullptr)
    threading->lockHeap();
}

HeapLock::~HeapLock() {
  if (threading != nullptr)
    threading->unlockHeap();
  Uninterruptible::deepen(-1);
}

CollectorLock::CollectorLock() {
  if (threading != nullptr)
    threading->allowFullCollection();
}

} // namespace lispc
