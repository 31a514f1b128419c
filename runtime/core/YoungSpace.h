// Allocation of young objects, most of which die before Boehm's collector ever sees them.
//
// The young space is a set of blocks that Boehm has handed out as full. Objects are taken from
// them by moving a pointer. When enough have been used, a young collection finds the survivors,
// and the blocks without any are used again at once. The others have their survivors copied out:
// see YoungMarking.h and YoungPromotion.h.
//
// A young object is also an ordinary object of Boehm's, so it can become old where it lies. That
// is the answer to whatever would make moving hard: a pointer from the stack, an address that has
// been hashed, a phase in which most objects survive, or code that knows nothing of Slots. In the
// last two cases the space is *closed*: all objects become old, and new ones are born old.
#pragma once

#include "runtime/core/Heap.h"
#include "runtime/core/Mutator.h"
#include <algorithm>

namespace lispc {

void configureYoungSpace(const HeapSettings &settings);

/// Takes the addresses of a compiled program's variables. A store into one needs no barrier.
void registerGlobals(std::span<Value *const> globals);

/// Makes all objects old, and with them at least the next `forBytes` bytes that are allocated. It
/// moves nothing itself, but may pause this thread.
void closeYoungSpace(size_t forBytes = 0);

/// Empties all threads' regions, so that the next allocation from each asks for more.
void withdrawRegions();

/// Keeps an object at its address from now on.
void pinYoungObject(Value object);
inline void pin(Value value) {
  if (isYoung(value.bits))
    pinYoungObject(value);
}

/// Must follow a bulk copy into the heap, which bypasses the write barrier.
void rememberYoungValues(std::span<const Value> stored) asm("lispc_remember_values");

/// Gives the region more cells, and returns the first.
intptr_t refillRegion(Region &region, CellShape shape);
[[clang::preserve_most]] void *refillCompiledRegion(size_t granules) asm("lispc_refill_region");

/// Whether allocateCell can do without a call.
inline bool hasRoomFor(Contents contents, size_t bytes) {
  const size_t sizeClass = sizeClassOf(bytes);
  const Region &region = mutator->runtimeRegions[static_cast<size_t>(contents)][sizeClass];
  return region.top - static_cast<intptr_t>(cellBytesOf(sizeClass)) >= region.limit;
}

/// An uninitialised cell, of one to largestCellBytes bytes. This may move any young object to which
/// the stack does not point. Until the next allocation, stores into the cell need no barrier.
inline void *allocateCell(Contents contents, size_t bytes) {
  const CellShape shape{contents, static_cast<uint8_t>(sizeClassOf(bytes))};
  Region &region = mutator->runtimeRegions[static_cast<size_t>(contents)][shape.sizeClass];
  intptr_t cell = region.top - static_cast<intptr_t>(shape.cellBytes());
  if (cell < region.limit) [[unlikely]]
    cell = refillRegion(region, shape);
  region.top = cell;
  return reinterpret_cast<void *>(cell);
}

/// The same, for an object of that many words. The rest of the cell is zeroed.
inline Value *allocateWords(size_t count, Contents contents = Contents::Values) {
  auto *words = static_cast<Value *>(allocateCell(contents, count * wordBytes));
  if (count > inlineGranules * granuleBytes / wordBytes)
    std::fill(words + count, words + cellBytesOf(sizeClassOf(count * wordBytes)) / wordBytes,
              fixnum(0));
  else if (count % 2 != 0)
    words[count] = fixnum(0);
  return words;
}

/// Too many words for a cell are old, and zeroed. So rememberYoungValues must follow their filling.
inline Value *allocateWordsOfAnyCount(size_t count) {
  return count * wordBytes <= largestCellBytes ? allocateWords(count)
                                               : static_cast<Value *>(allocate(count * wordBytes));
}

Value *allocateWordsForCompiledCode(size_t count) asm("lispc_allocate_words");

/// A young object whose fields are all Slots.
template <class Layout, class... Fields> Value makeYoung(Fields... fields) {
  return Value::of(new (allocateWords(sizeof(Layout) / wordBytes)) Layout{{}, fields...});
}

/// Uninitialised memory of any size for an object without pointers, which is young if it is small.
inline void *allocateYoungBytes(size_t bytes) {
  return bytes <= largestCellBytes ? allocateCell(Contents::Bytes, bytes)
                                   : allocatePointerFree(bytes);
}

} // namespace lispc
