#include "runtime/threads/Collector.h"

#include "runtime/control/DeadValues.h"
#include "runtime/core/Heap.h"
#include "runtime/core/YoungMarking.h"
#include "runtime/threads/Pausing.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_mark.h>

namespace lispc {
namespace {

/// Boehm's own, or that of another Lisp library in this process.
GC_push_other_roots_proc pushOtherRoots = nullptr;

std::atomic<size_t> collectionCount = 0;

template <class Word> void push(std::span<Word> words) {
  // NOLINTBEGIN(bugprone-casting-through-void): Boehm takes the bounds as `void *`.
  GC_push_all_eager(const_cast<void *>(static_cast<const void *>(words.data())),
                    const_cast<void *>(static_cast<const void *>(words.data() + words.size())));
  // NOLINTEND(bugprone-casting-through-void)
}

void pushRootsOf(const Thread &thread) {
  const young::ThreadRoots roots = young::rootsOf(thread.state);
  // Boehm scans the stack of the thread that it knows.
  std::ranges::for_each(std::span(roots).subspan(thread.isRegistered ? young::stackParts : 0),
                        push<const Value>);
  if (thread.state.locks.count > 0)
    push(std::span(&thread.state.locks.first, 1));
  push(std::span(thread.laterLocks));
}

void pushThreads() {
  // A free record still owns its buffer.
  for (const Mutator *state = allMutators; state != nullptr; state = state->next)
    push(std::span(&state->argumentBuffer, 1));
  forEachThread(pushRootsOf);
  collectionCount.store(GC_get_gc_no() + 1, std::memory_order_relaxed);
  if (pushOtherRoots != nullptr)
    pushOtherRoots();
}

} // namespace

void takeOverThreadsFromCollector() {
  pushOtherRoots = GC_get_push_other_roots();
  GC_set_push_other_roots(pushThreads);
  if (std::exchange(sharedCollector.isOurs, true))
    return;
  // Boehm's own way to run finalizers fails on a thread that it does not know.
  GC_set_finalize_on_demand(1);
  GC_set_finalizer_notifier([] { GC_invoke_finalizers(); });
  GC_allow_register_threads();
  GC_unregister_my_thread();
}

void registerWithCollector() {
  if (std::exchange(ownThread().isRegistered, true))
    return;
  const CollectionPause untilRegistered;
  const GC_stack_base base{ownThread().stack.top};
  GC_register_my_thread(&base);
}

void unregisterFromCollector() {
  if (mutator != nullptr && mutator->thread != nullptr &&
      std::exchange(ownThread().isRegistered, false))
    GC_unregister_my_thread();
}

void eraseDeadValuesIfCollected() {
  const size_t count = collectionCount.load(std::memory_order_relaxed);
  if (std::exchange(ownThread().collectionsSeen, count) != count)
    eraseDeadValuesAfterCollection();
}

} // namespace lispc
