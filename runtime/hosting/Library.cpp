#include "runtime/hosting/Library.h"

#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/foreign/Callbacks.h"
#include "runtime/hosting/Overflow.h"
#include "runtime/hosting/Services.h"
#include "runtime/io/Port.h"
#include "runtime/system/MemoryLimits.h"
#include "runtime/targets/common/Stack.h"
#include "runtime/threads/Pausing.h"
#include "runtime/threads/Sharing.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <mutex>

namespace lispc {

[[gnu::visibility("hidden")]] extern const LibraryImage libraryImage asm("lispc_library_image");

namespace {

using Outcome = std::unique_ptr<Interruption>;

enum class Stage : uint8_t { Closed, Opening, Open, Failed };

std::atomic<Stage> stage = Stage::Closed;
/// Held while the top level runs.
std::recursive_mutex opening;
/// What stopped the top level, which every later call returns.
const Interruption *openingFailure = nullptr;
/// The parameters as the top level left them, with which each of the host's threads starts.
Slot firstParameters = emptyList;
/// Whether the host blocked SIGSEGV when this thread first called. Asking at each call would triple
/// the cost of a short one.
constinit thread_local bool hostBlocksFaults = false;

Outcome refuse(const std::string &message) {
  return std::make_unique<Interruption>(Interruption{
      .kind = Interruption::Kind::Failure, .message = message, .report = "error: " + message});
}

void noteBlockedFaults() {
  hostBlocksFaults = setFaultsBlocked(false);
  setFaultsBlocked(hostBlocksFaults);
}

Outcome runGuarded(const std::function<void()> &action) {
  // The handlers of Lisp code further out are put aside: an error here goes to the host as a value.
  const Value handlers = std::exchange(mutator->dynamicState.handlers, emptyList);
  Outcome outcome = runBehindBarrier(action, service(Service::Unwind));
  Outcome flushing = runBehindBarrier(flushLibraryOutput, falseValue);
  mutator->dynamicState.handlers = handlers;
  return outcome != nullptr ? std::move(outcome) : std::move(flushing);
}

/// Calls `run`, which goes onto this thread's Lisp stack and back.
Outcome visitLisp(const std::function<Outcome()> &run) {
  // Long output is written before the call ends.
  if (loadShared(standardOutputPort().as<Port>().buffer) != nullptr)
    std::fflush(stdout);
  const bool mustBlockAgain = hostBlocksFaults && setFaultsBlocked(false);
  mutator->isRunningC.store(false, std::memory_order_relaxed);
  // A callback that was refused between two calls had none to report it.
  callbackHasFailed.store(false, std::memory_order_relaxed);
  Outcome outcome = run();
  restoreGuard();
  if (mustBlockAgain)
    setFaultsBlocked(true);
  if (outcome != nullptr && outcome->failureKind == FailureKind::StackOverflow)
    releaseStackMemory();
  return outcome;
}

Outcome runForIdleThread(const std::function<void()> &action) {
  const bool isNew = mutator == nullptr;
  if (!adoptForeignThread())
    return refuse("out of memory: no room for a stack");
  if (isNew)
    noteBlockedFaults();
  return visitLisp([&] {
    Outcome outcome;
    const auto body = [&] {
      if (isNew)
        mutator->values.parameters = firstParameters;
      outcome = runGuarded(action);
    };
    runOnOwnStack(std::ref(body));
    return outcome;
  });
}

Outcome runInsideCallOfC(const std::function<void()> &action) {
  if (!canStartLisp())
    return refuse("the library cannot be entered from a signal handler, or on another stack");
  if (callbackHasFailed)
    return refuse("a callback has failed, and its C caller must return first");
  const Resumed running;
  return runGuarded(action);
}

/// Nothing can receive an error here, so it goes where an uncaught one would.
void runCallback(const std::function<void()> &action) {
  const Outcome outcome = stage == Stage::Failed ? enterLibrary(action) : runForIdleThread(action);
  if (outcome != nullptr && outcome->kind == Interruption::Kind::Failure)
    std::fprintf(stderr, "%s\n", outcome->report.c_str());
}

void runTopLevel(const LispStack &stack) {
  const HeapSettings settings = chooseHeapSettings();
  shareNewHeap(stack, [&] {
    if (const GC_stack_base base{stack.top}; GC_is_init_called() == 0)
      GC_set_stackbottom(nullptr, &base);
    initializeHeap(settings);
  });
  loadImage(*libraryImage.program);
  libraryImage.program->body();
  firstParameters = mutator->values.parameters;
}

/// The heap can be set up only on the Lisp stack, so this first visit goes there by itself.
Outcome runOnFirstStack(const LispStack &stack) {
  Outcome outcome;
  const std::function<void()> body = [&] {
    outcome = runGuarded([&] { runTopLevel(stack); });
    if (threading == nullptr)
      return;
    ownThread().isOnOwnStack = false;
    pauseThread(nullptr);
  };
  targets::callOnStack(&body, callAction<std::function<void()>>, stack.top);
  return outcome;
}

Outcome start() {
  becomeFirstMutator();
  protectProcess();
  LispStack stack;
  if (Outcome failure = runBehindBarrier([&] { stack = mapFirstStack(); }, falseValue))
    return failure;
  mutator->stack = boundsOf(stack);
  lendSignalStack(stack);
  watchForOverflow();
  noteBlockedFaults();
  runCallbackFromHost = runCallback;
  mutator->dynamicState.allowsYoungSpace = true;
  return visitLisp([&] { return runOnFirstStack(stack); });
}

bool doesHostUseCollector() {
  lockHeap();
  const bool isForeign = GC_is_init_called() != 0 && !sharedCollector.isOurs;
  unlockHeap();
  return isForeign;
}

} // namespace

Outcome openLibrary(const char *name) {
  if (name != nullptr && std::strcmp(name, libraryImage.name) != 0)
    return refuse(std::string("these functions belong to the library '") + libraryImage.name +
                  "', not to '" + name + "'; load each of several libraries with dlopen");
  std::unique_lock lock(opening);
  if (stage != Stage::Closed) {
    lock.unlock();
    return enterLibrary([] {});
  }
  if (doesHostUseCollector())
    return refuse("the collector is in use by the host");
  stage = Stage::Opening;
  Outcome failure = start();
  openingFailure = failure != nullptr ? new Interruption(*failure) : nullptr;
  stage = failure != nullptr ? Stage::Failed : Stage::Open;
  return failure;
}

Outcome enterLibrary(const std::function<void()> &action) {
  if (stage == Stage::Failed)
    return std::make_unique<Interruption>(*openingFailure);
  if (stage != Stage::Open)
    return refuse("the library is not open yet; lispc_open must return first");
  const bool isIdle = mutator == nullptr || !ownThread().isOnOwnStack;
  return isIdle ? runForIdleThread(action) : runInsideCallOfC(action);
}

void flushLibraryOutput() {
  if (hasPendingOutput(standInFor(standardOutputPort()).as<Port>()))
    whilePaused([] { return std::fflush(stdout); });
  if (!flushAllPorts())
    raiseError("error", std::string("cannot write the output: ") + std::strerror(errno));
}

} // namespace lispc
