// Copies of a stretch of the stack, on the heap.
//
// A copy is a list of small chunks, innermost first. A generator that is resumed and suspended
// again has changed only its innermost frames, so a new copy shares the outer chunks of an earlier
// one, as far as they still match the stack.
#pragma once

namespace lispc {

struct StackChunk;

/// `earlier` is null, or a copy with the same end.
const StackChunk *saveStack(char *start, char *end, const StackChunk *earlier);

/// `end` is the one that the copy was saved with.
void restoreStack(const StackChunk *copy, char *end);

} // namespace lispc
