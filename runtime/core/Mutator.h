// The state of the thread that runs Lisp code, besides its stack. Compiled code reaches the fields
// by their offsets from one fixed address.
#pragma once

#include "runtime/core/SizeClass.h"

#include <atomic>

namespace lispc {

struct Activation;
struct Primitive;
struct StackChunk;
enum class FailureKind : uint8_t;

/// The argument buffer has room for this many arguments from the start.
inline constexpr size_t initialArgumentCapacity = 64;

/// Free cells of one shape, which are taken from the top down. The addresses are compared as signed
/// numbers, so that a region of zeros has no room.
struct Region {
  /// The cell that was taken last.
  intptr_t top = 0;
  /// Any call may raise this, to withdraw the region.
  intptr_t limit = 0;
};

/// What a continuation restores, besides the stack. It ends without padding, so that it is copied
/// in whole granules, which is quicker.
struct DynamicState {
  /// Exception handlers, innermost first.
  Value handlers = emptyList;
  /// The library's record of the `dynamic-wind` calls in progress.
  Value winds = emptyList;
  /// The library's record of the `guard` forms whose frames exist.
  Value guards = emptyList;
  /// False while code runs that keeps values in the heap outside Slots, as the frontend does.
  bool allowsYoungSpace = false;
  Activation *activation = nullptr;
  /// Numbers the runs of code at compile time, which no continuation may enter or leave.
  uint32_t macroRun = 0;
  /// The same for the calls from C to Lisp.
  uint32_t callFromC = 0;
};

/// The part of the stack that a continuation saves. See runtime/control/SavedFrames.h.
struct StackSection {
  char *top = nullptr;
  /// From this address to the top, the frames are in `saved` and not on the stack. Null if all are
  /// on the stack.
  char *barrier = nullptr;
  const StackChunk *saved = nullptr;
  StackSection *outer = nullptr;
};

/// Whoever starts Lisp code sets these.
struct StackBounds {
  /// Lisp code can run only on this stack, which the collector scans.
  std::span<const char> memory;
  /// Code that would rather raise an error than reach the guard stays above this address.
  const char *limit = nullptr;
  StackSection section;
};

struct FailureState {
  /// It does not return. Whoever starts Lisp code sets it: a program reports the failure and exits,
  /// and a host that must go on, such as the compiler or the REPL, throws or jumps.
  void (*handler)(std::string_view message, FailureKind kind) = nullptr;
  /// The site of a tail call that is about to fail, or zero.
  uint32_t failingCall = 0;
  bool isReportingFullHeap = false;
};

struct EvaluatorState {
  /// At zero, the evaluator fails or allows itself more.
  volatile int64_t callsLeft = INT64_MAX;
  /// For a signal handler to see. It may be stale just after an error.
  const Primitive *volatile runningPrimitive = nullptr;
  /// A tail call, on its way to the entry that will make it.
  Value pendingCallee{};
  size_t pendingCount = 0;
  Value pendingArguments[registerArguments]{};
};

struct Mutator {
  DynamicState dynamicState;

  /// By size class. Compiled code has its own, so that LLVM may assume that a call of the runtime
  /// leaves their tops alone.
  Region compiledRegions[inlineGranules + 1];
  Region runtimeRegions[contentsCount][sizeClassCount];

  /// Holds arguments beyond the registers, and multiple values. It only ever grows.
  Value *argumentBuffer = initialArgumentBuffer;
  size_t argumentCapacity = initialArgumentCapacity;
  /// How much of the buffer code may use at any time, and how much is in use now.
  size_t widestCall = initialArgumentCapacity;
  size_t argumentsInUse = initialArgumentCapacity;
  /// How many values the buffer holds when a call returns `multipleValues`.
  size_t valueCount = 0;

  StackBounds stack;
  FailureState failure;
  EvaluatorState evaluator;
  /// Set for the length of each call of C from Lisp, except inside its callbacks.
  std::atomic<bool> isRunningC = false;
  /// How many objects of the class Uninterruptible live.
  int uninterruptibleDepth = 0;

  Value initialArgumentBuffer[initialArgumentCapacity]{};
};

[[gnu::visibility("hidden")]] extern constinit Mutator mutator asm("lispc_mutator");

} // namespace lispc
