#include "runtime/control/StackCopy.h"

#include "runtime/core/Cells.h"

#include <algorithm>
#include <cstring>
#include <new>

namespace lispc {

/// Its bytes follow it, and end where the outer chunk starts.
struct StackChunk {
  const StackChunk *outer;
  char *start;

  const char *bytes() const { return trailing<const char>(this); }
  size_t size(const char *end) const { return (outer != nullptr ? outer->start : end) - start; }
};

namespace {

constexpr size_t fullChunkBytes = inlineGranules * granuleBytes - sizeof(StackChunk);

/// The longest tail of an earlier copy that still equals the stack. Only full chunks are reused, or
/// the chunks would get ever smaller from one copy to the next.
const StackChunk *reusableTail(const char *start, const char *end, const StackChunk *earlier) {
  const StackChunk *tail = nullptr;
  for (const StackChunk *chunk = earlier; chunk != nullptr; chunk = chunk->outer) {
    const size_t size = chunk->size(end);
    const bool fits = chunk->start == start || (chunk->start > start && size == fullChunkBytes);
    if (!fits || std::memcmp(chunk->start, chunk->bytes(), size) != 0)
      tail = nullptr;
    else if (tail == nullptr)
      tail = chunk;
  }
  return tail;
}

} // namespace

const StackChunk *saveStack(char *start, char *end, const StackChunk *earlier) {
  const StackChunk *copy = reusableTail(start, end, earlier);
  for (char *next = copy != nullptr ? copy->start : end; next > start; next = copy->start) {
    const size_t size = std::min<size_t>(next - start, fullChunkBytes);
    auto *chunk = new (allocateOld(Contents::Frames, sizeof(StackChunk) + size))
        StackChunk{copy, next - size};
    std::memcpy(trailing<char>(chunk), chunk->start, size);
    copy = chunk;
  }
  return copy;
}

void restoreStack(const StackChunk *copy, char *end) {
  for (const StackChunk *chunk = copy; chunk != nullptr; chunk = chunk->outer)
    std::memcpy(chunk->start, chunk->bytes(), chunk->size(end));
}

} // namespace lispc
