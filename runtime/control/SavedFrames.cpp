#include "runtime/control/SavedFrames.h"

#include "runtime/control/CallTable.h"
#include "runtime/core/YoungSpace.h"

#include <algorithm>
#include <cstring>
#include <unwind.h>

namespace lispc {

_Unwind_Reason_Code restoreForUnwinding(int version, _Unwind_Action actions, uint64_t kind,
                                        _Unwind_Exception *exception,
                                        _Unwind_Context *frame) asm("lispc_restore_for_unwinding");

namespace {

constexpr size_t returnAddressBytes = targets::own::description.returnAddressBytes;
constexpr size_t largestChunkBytes = largestCellBytes - sizeof(StackChunk);
/// Frames are put back until they fill this much. The next capture copies them again.
constexpr ptrdiff_t leastRestoredBytes = 64;
/// The rest of a chunk is put back without a look at its frames if it is no longer than this.
constexpr ptrdiff_t shortRestBytes = 128;

template <class Word> Word readSaved(const StackChunk *copy, const void *address) {
  const auto *place = static_cast<const char *>(address);
  return *reinterpret_cast<const Word *>(chunkAt(copy, place)->bytesAt(place));
}

/// The return slot of the innermost evaluated procedure above `slot`. Null if there is none.
char *evaluatedCallAbove(const char *slot, const StackSection &section) {
  const Activation *activation = mutator->dynamicState.activation;
  while (activation != nullptr && reinterpret_cast<const char *>(activation) < section.top) {
    char *returnSlot =
        readSaved<char *>(section.saved, static_cast<const void *>(&activation->returnSlot));
    if (returnSlot > slot)
      return returnSlot;
    activation = readSaved<const Activation *>(section.saved,
                                               static_cast<const void *>(&activation->caller));
  }
  return nullptr;
}

/// The next place above `slot` at which the stack may be split, or else the top.
char *nextCallAbove(char *slot, const StackSection &section, CallChain &calls) {
  const StackChunk *chunk = section.saved;
  const char *address =
      calls.followTo(slot, [&](const char *word) { return readSaved<const char *>(chunk, word); });
  if (const size_t bytes = address == targets::escapeReturn ? targets::escapeFrameBytes
                                                            : compiledFrameBytes(address))
    return slot + returnAddressBytes + bytes;
  if (char *returnSlot = evaluatedCallAbove(slot, section))
    return returnSlot;
  for (chunk = chunkAt(chunk, slot); !chunk->endsAtCall;)
    chunk = chunk->outer;
  return chunk->end;
}

char *chooseNextBarrier(const StackSection &section, CallChain calls) {
  const StackChunk &chunk = *section.saved;
  if (chunk.endsAtCall && chunk.end - section.barrier <= shortRestBytes)
    return chunk.end;
  char *slot = section.barrier;
  while (slot - section.barrier < leastRestoredBytes && slot != section.top)
    slot = nextCallAbove(slot, section, calls);
  return slot;
}

/// An evaluated procedure notes its tail calls in its caller's activation, even if that has been
/// saved. This is the place for that note, if the barrier lies between the two, or else null.
const Site **tailSiteAboveBarrier(const StackSection &section) {
  Activation *activation = mutator->dynamicState.activation;
  while (activation != nullptr && reinterpret_cast<char *>(activation) < section.barrier)
    activation = activation->caller;
  const bool isSaved = activation != nullptr && reinterpret_cast<char *>(activation) < section.top;
  return isSaved ? &activation->tailSite : nullptr;
}

void restoreUpTo(StackSection &section, char *end) {
  readSavedFrames(section.saved, section.barrier, {section.barrier, end});
  section.barrier = nullptr;
  section.saved = end != section.top ? chunkAt(section.saved, end) : nullptr;
}

/// The procedure below the barrier may have arguments just above it.
[[gnu::noinline]] void restoreArguments(const StackSection &section) {
  char *const start = section.barrier + returnAddressBytes;
  readSavedFrames(section.saved, start,
                  {start, std::min(start + mostStackArgumentBytes(), section.top)});
}

void raiseBarrier(StackSection &section, char *slot, const StackChunk *saved, CallChain calls) {
  section.barrier = slot;
  section.saved = saved;
  calls.installStub(slot);
}

[[gnu::noinline]] void restoreFrameByFrame(CallChain calls) {
  StackSection &section = mutator->stack.section;
  char *const slot = chooseNextBarrier(section, calls);
  restoreUpTo(section, slot);
  if (slot == section.top)
    return;
  raiseBarrier(section, slot, section.saved, calls);
  restoreArguments(section);
  if (const Site **tailSite = tailSiteAboveBarrier(section))
    *tailSite = readSaved<const Site *>(section.saved, static_cast<void *>(tailSite));
}

/// For compiled frames that lie in the first chunk, and leave some of the stack saved.
[[gnu::always_inline]] inline void restoreFromFirstChunk(StackSection &section, char *end,
                                                         CallChain calls) {
  const StackChunk *chunk = section.saved;
  copyGranules(section.barrier, chunk->bytesAt(section.barrier), end - section.barrier);
  raiseBarrier(section, end, chunkAt(chunk, end), calls);
  if (mostStackArgumentBytes() != 0)
    restoreArguments(section);
}

[[gnu::noinline]] void restorePartOfChunk(CallChain calls) {
  StackSection &section = mutator->stack.section;
  const StackChunk &chunk = *section.saved;
  const auto read = [&](const char *word) {
    return *reinterpret_cast<const char *const *>(chunk.bytesAt(word));
  };
  CallChain followed = calls;
  char *slot = section.barrier;
  for (const char *enough = std::min<const char *>(chunk.end, slot + leastRestoredBytes);
       slot < enough;) {
    const size_t bytes = compiledFrameBytes(followed.followTo(slot, read));
    if (bytes == 0)
      return restoreFrameByFrame(calls);
    slot += returnAddressBytes + bytes;
  }
  if (slot > chunk.end || slot == section.top)
    return restoreFrameByFrame(calls);
  restoreFromFirstChunk(section, slot, calls);
}

[[gnu::noinline]] Value runBelowOwnFrame(const std::function<Value()> &action) {
  NestedSection::startAt(__builtin_frame_address(0));
  const Value result = action();
  // Keeps that call from becoming a jump, which would put its return address above the top.
  keepAlive(result);
  return result;
}

} // namespace

const StackChunk *chunkAt(const StackChunk *copy, const char *address) {
  while (address >= copy->end)
    copy = copy->outer;
  return copy;
}

void readSavedFrames(const StackChunk *copy, const char *address, std::span<char> bytes) {
  while (!bytes.empty()) {
    copy = chunkAt(copy, address);
    const size_t count = std::min<size_t>(copy->end - address, bytes.size());
    std::memcpy(bytes.data(), copy->bytesAt(address), count);
    address += count;
    bytes = bytes.subspan(count);
  }
}

const StackChunk *saveFrames(char *returnSlot) {
  StackSection &section = mutator->stack.section;
  char *const end = section.barrier != nullptr ? section.barrier : section.top;
  const StackChunk *copy = section.saved;
  for (char *next = end; next > returnSlot; next = copy->start) {
    const size_t size = std::min<size_t>(next - returnSlot, largestChunkBytes);
    void *cell = allocateWords((sizeof(StackChunk) + size) / wordBytes, Contents::Frames);
    auto *chunk = new (cell) StackChunk{copy, next - size, next, next == end};
    std::memcpy(trailing<char>(chunk), chunk->start, size);
    copy = chunk;
  }
  setBarrier(section, returnSlot, copy);
  return copy;
}

// Where all frames are compiled ones, two shorter paths serve.
void restoreSomeFrames(CallChain calls) {
  StackSection &section = mutator->stack.section;
  const StackChunk &chunk = *section.saved;
  if (mutator->dynamicState.activation != nullptr)
    return restoreFrameByFrame(calls);
  if (!chunk.endsAtCall || chunk.end - section.barrier > shortRestBytes || chunk.end == section.top)
    return restorePartOfChunk(calls);
  restoreFromFirstChunk(section, chunk.end, calls);
}

void restoreIfSaved(const char *returnSlot, CallChain calls) {
  if (returnSlot == mutator->stack.section.barrier)
    restoreSomeFrames(calls);
}

void restoreAllFrames() {
  for (StackSection *section = &mutator->stack.section; section != nullptr;
       section = section->outer) {
    if (section->barrier == nullptr)
      continue;
    const Site **tailSite = tailSiteAboveBarrier(*section);
    const Site *latest = tailSite != nullptr ? *tailSite : nullptr;
    restoreUpTo(*section, section->top);
    if (tailSite != nullptr)
      *tailSite = latest;
  }
}

const char *firstSavedFrame() {
  const StackSection *section = &mutator->stack.section;
  while (section != nullptr && section->barrier == nullptr)
    section = section->outer;
  return section != nullptr ? section->barrier : nullptr;
}

bool passBarrier(_Unwind_Context *frame) {
  if (_Unwind_GetIP(frame) != reinterpret_cast<uintptr_t>(targets::returnToSavedFrames))
    return true;
  if (_Unwind_GetCFA(frame) - returnAddressBytes == reinterpret_cast<uintptr_t>(firstSavedFrame()))
    return false;
  targets::own::removeStub(frame);
  return true;
}

/// The stub's personality routine, which runs when a C++ exception reaches the barrier.
_Unwind_Reason_Code restoreForUnwinding(int /*version*/, _Unwind_Action /*actions*/,
                                        uint64_t /*kind*/, _Unwind_Exception * /*exception*/,
                                        _Unwind_Context *frame) {
  restoreAllFrames();
  passBarrier(frame);
  return _URC_CONTINUE_UNWIND;
}

Value runInNestedSection(const std::function<Value()> &action) {
  const NestedSection section;
  return runBelowOwnFrame(action);
}

} // namespace lispc
