// The state of a thread that runs Lisp code, besides its stack. Compiled code reaches the fields by
// their offsets. In a program that has no other threads, the first mutator's address is fixed.
#pragma once

#include "runtime/core/SharedList.h"
#include "runtime/core/SizeClass.h"

#include <atomic>
#include <utility>

namespace lispc {

struct Activation;
struct Lock;
struct Primitive;
struct StackChunk;
struct Thread;
enum class FailureKind : uint8_t;

namespace young {
struct Block;
} // namespace young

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
  /// The same for calls from C to Lisp, and for threads. See runtime/control/Continuation.h.
  uint32_t extent = 0;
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
  /// While the thread is paused, its frames and registers lie above this address. Null if it has
  /// no frames on this stack.
  const char *pausedAt = nullptr;
};

struct FailureState {
  /// It does not return. Whoever starts Lisp code sets it: a program reports the failure and exits,
  /// and a host that must go on, such as the compiler or the REPL, throws or jumps.
  void (*handler)(std::string_view message, FailureKind kind) = nullptr;
  /// The site of a tail call that is about to fail, or zero.
  uint32_t failingCall = 0;
  bool isReportingFullHeap = false;
  bool isInErrorPrinter = false;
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

/// The values that belong to a thread, and not to a continuation.
struct ThreadValues {
  /// The library's record of this thread, or #f until it asks for one.
  Value record = falseValue;
  /// For the report of a deadlock.
  Value name = unspecified;
  /// The library's list of the parameters that this thread has bound.
  Value parameters = emptyList;
  /// Keeps an object alive on its way through C code: one that was raised, or a new thread's work.
  Value passing = falseValue;
};

struct HeldLocks {
  size_t count = 0;
  /// So many were held when the innermost handlers began, and stay held while they run.
  size_t keptByErrors = 0;
  /// The one that was taken first. The Thread lists the others.
  Lock *first = nullptr;
  /// The state of a lock that this thread keeps. See runtime/threads/Locks.cpp.
  uint32_t keeperState = 0;
};

/// A free cell.
struct FreeLink {
  FreeLink *next;
};

struct Supply {
  FreeLink *cells;
  young::Block *idleBlocks;
};

/// What lets a thread allocate and store without a lock. It keeps nothing alive.
struct LocalHeap {
  Supply &supplyOf(CellShape shape) {
    return supplies[static_cast<size_t>(shape.contents)][shape.sizeClass];
  }

  Supply supplies[contentsCount][sizeClassCount];
  ListShare<young::Block> takenBlocks;
  ListShare<Value> rememberedSlots;
  /// Some of the slots that are remembered, each at the index that its address gives. A field that
  /// takes turns between young objects and other values would otherwise be listed again and again.
  const void *recentSlots[256];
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
  /// For the direct tail calls of compiled code with threads. Nothing collects while it is in use.
  uint64_t *overflowArguments = nullptr;

  StackBounds stack;
  FailureState failure;
  EvaluatorState evaluator;
  /// Set for the length of each call of C from Lisp, except inside its callbacks.
  std::atomic<bool> isRunningC = false;
  /// How many more captures erase dead values first. See runtime/control/DeadValues.h.
  size_t capturesToClear = 16;
  ThreadValues values;
  HeldLocks locks;
  /// Null until the heap is shared.
  Thread *thread = nullptr;

  /// The links of the two lists below.
  Mutator *next = nullptr;
  Mutator *nextAwake = nullptr;
  bool isAwake = true;

  Value initialArgumentBuffer[initialArgumentCapacity]{};
  LocalHeap heap{};
};

/// Null on a thread that has never run Lisp code.
[[gnu::visibility("hidden")]] extern constinit thread_local Mutator *
    mutator asm("lispc_own_mutator");

/// These lists change under the heap lock. A mutator is never freed. It is *awake* unless its
/// thread is paused and holds no young object, so young collections need not visit the threads that
/// wait.
inline Mutator *allMutators = nullptr;
inline Mutator *awakeMutators = nullptr;

/// Must come before all else, on the first thread to run Lisp code.
void becomeFirstMutator();

/// The reasons for which a thread should leave its work at the next safe point, as bits.
enum Attention : uint8_t {
  /// Another thread wants it to pause or to end.
  ForThreads = 1,
  /// A callback has failed, or a signal handler waits.
  ForCallbacks = 2,
};

[[gnu::visibility("hidden")]] extern constinit thread_local std::atomic<uint8_t>
    attention asm("lispc_attention");

} // namespace lispc
