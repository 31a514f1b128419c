#include "runtime/control/DeadValues.h"

#include "runtime/control/CallTable.h"
#include "runtime/control/SavedFrames.h"

#include <gc/gc.h>

#include <algorithm>
#include <cstring>
#include <unwind.h>

namespace lispc {
namespace {

/// To unwind a frame takes about as long as to mark this much of the heap. So the walk costs no
/// more than the collection. A leak makes the heap grow, and the walk then reaches further.
constexpr size_t heapBytesPerFrame = 16 << 10;
constexpr size_t mostFramesOfCapture = 64;

/// Only the system's unwinder knows where the inner frames have saved a register.
_Unwind_Reason_Code eraseInFrame(_Unwind_Context *frame, void *framesLeft) {
  int isInterrupted = 0;
  const uintptr_t address = _Unwind_GetIPInfo(frame, &isInterrupted);
  if (!passBarrier(frame) || --*static_cast<size_t *>(framesLeft) == 0)
    return _URC_END_OF_STACK;
  const CallRecord *call = callBefore(address);
  if (call == nullptr || isInterrupted != 0 || call->returnAddress() != address)
    return _URC_NO_REASON;
  for (unsigned registers = call->deadRegisters; registers != 0; registers &= registers - 1)
    _Unwind_SetGR(frame, std::countr_zero(registers), 0);
  // This is the frame's stack pointer.
  auto *words = reinterpret_cast<uint64_t *>(_Unwind_GetCFA(frame));
  for (const WordRange *range = call->deadWords(); range->count != 0; ++range)
    std::fill_n(words + range->first, range->count, 0);
  return _URC_NO_REASON;
}

void eraseInActivations(size_t mostFrames) {
  const char *barrier = firstSavedFrame();
  std::vector<Activation *> activations;
  for (Activation *activation = mutator->dynamicState.activation;
       activation != nullptr && activations.size() < mostFrames &&
       (barrier == nullptr || reinterpret_cast<char *>(activation) < barrier);
       activation = activation->caller)
    if (activation->returnSlot != nullptr)
      activations.push_back(activation);
  eraseDeadRegisters(activations);
}

void eraseDeadValues(size_t mostFrames) {
  // The evaluator reads a pending tail call before anything can allocate, so it is stale here.
  mutator->evaluator.pendingCallee = fixnum(0);
  std::ranges::fill(mutator->evaluator.pendingArguments, fixnum(0));
  if (eraseDeadRegisters != nullptr)
    eraseInActivations(mostFrames);
  if (programSites != nullptr)
    _Unwind_Backtrace(eraseInFrame, &mostFrames);
}

} // namespace

[[gnu::noinline]] void eraseUnusedStack() {
  char unused[8 << 10];
  explicit_bzero(unused, sizeof unused);
}

void eraseDeadValuesBeforeCollection() {
  const size_t frames = GC_get_heap_size() / heapBytesPerFrame;
  // Boehm scans the whole stack, which holds garbage where frames have been saved.
  restoreAllFrames();
  eraseDeadValues(mostFramesOfCapture + frames);
  eraseUnusedStack();
  mutator->capturesToClear = std::max(mutator->capturesToClear, frames / 8);
}

void eraseDeadValuesAfterCollection() {
  constexpr size_t mostFrames = 1024;
  eraseDeadValues(mostFrames);
  eraseUnusedStack();
  mutator->capturesToClear = std::max(mutator->capturesToClear, mostFrames / 8);
}

void eraseDeadValuesBeforeCapture() {
  --mutator->capturesToClear;
  eraseDeadValues(mostFramesOfCapture);
}

} // namespace lispc
