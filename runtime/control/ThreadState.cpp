// The primitives for what belongs to a thread, and for atomic changes. They need no second thread.
#include "runtime/control/Continuation.h"
#include "runtime/core/Threading.h"
#include "runtime/primitives/Functions.h"

namespace lispc::primitives {

Value hasThreads() { return trueValue; }

Value isHeapShared() { return boolean(threading != nullptr); }

Value isInMacro() { return boolean(mutator->dynamicState.macroRun != 0); }

Value ownRecord() { return mutator->values.record; }

Value setOwnRecord(Value record) {
  mutator->values.record = record;
  return unspecified;
}

Value parameterBindings() { return mutator->values.parameters; }

Value setParameterBindings(Value bindings) {
  mutator->values.parameters = bindings;
  return unspecified;
}

Value beginTask() {
  return fromIndex(std::exchange(mutator->dynamicState.extent, numberNextExtent(Extent::Thread)));
}

Value endTask(Value outer) {
  mutator->dynamicState.extent = toIndex(outer);
  return unspecified;
}

Value beginExclusive() {
  if (threading == nullptr)
    return falseValue;
  const size_t heldBefore = mutator->locks.count;
  threading->acquire(exclusiveLock);
  return fromIndex(heldBefore);
}

Value endExclusive(Value heldBefore) {
  if (isTrue(heldBefore))
    threading->releaseDownTo(toIndex(heldBefore));
  return unspecified;
}

Value swapBox(Value box, Value expected, Value desired) {
  return box.as<Box>().content.compareAndSwap(expected, desired);
}

Value swapCdr(Value pair, Value expected, Value desired) {
  return pair.as<Pair>().cdr.compareAndSwap(expected, desired);
}

Value readBoxInOrder(Value box) { return box.as<Box>().content.loadInOrder(); }

} // namespace lispc::primitives
