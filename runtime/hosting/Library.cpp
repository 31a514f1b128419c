// Shared libraries in one process share the collector, which scans one stack: that of the library
// that is running. Between calls, the collector's record of that stack holds `idleMark`. So
// anything else there means that another library is running, or that the host uses the collector
// itself.
#include "runtime/hosting/Library.h"

#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"
#include "runtime/control/Stack.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/foreign/Callbacks.h"
#include "runtime/hosting/Overflow.h"
#include "runtime/hosting/Services.h"
#include "runtime/io/Port.h"
#include "runtime/system/MemoryLimits.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

namespace lispc {

[[gnu::visibility("hidden")]] extern const LibraryImage libraryImage asm("lispc_library_image");

namespace {

using Outcome = std::unique_ptr<Interruption>;

constexpr uintptr_t idleMark = 0x115BC;

std::atomic<bool> isClaimed = false;
thread_local bool isOwner = false;
bool isOpen = false;
bool isRunning = false;
/// Whether the host blocked SIGSEGV when it opened the library. Asking at each call would triple
/// the cost of a short one.
bool hostBlocksFaults = false;
/// What stopped the top level, which every later call returns.
const Interruption *openingFailure = nullptr;
LispStack stack;

Outcome refuse(const std::string &message) {
  return std::make_unique<Interruption>(Interruption{
      .kind = Interruption::Kind::Failure, .message = message, .report = "error: " + message});
}

void setCollectedStack(void *top) {
  const GC_stack_base base{top};
  GC_set_stackbottom(nullptr, &base);
}

/// Null if the collector is free for this thread.
Outcome checkCollector() {
  if (GC_is_init_called() == 0)
    return nullptr;
  if (GC_thread_is_registered() == 0)
    return refuse("another thread uses the collector; open all Lisp libraries on one thread");
  GC_stack_base base{};
  GC_get_my_stackbottom(&base);
  if (base.mem_base != reinterpret_cast<void *>(idleMark))
    return refuse("the collector is in use by the host, or by a Lisp library that is running");
  return nullptr;
}

Outcome runGuarded(const std::function<void()> &action) {
  // The handlers of Lisp code further out are put aside: an error here goes to the host as a value.
  const Value handlers = std::exchange(mutator.dynamicState.handlers, emptyList);
  Outcome outcome = runBehindBarrier(action, service(Service::Unwind));
  Outcome flushing = runBehindBarrier(flushLibraryOutput, falseValue);
  mutator.dynamicState.handlers = handlers;
  return outcome != nullptr ? std::move(outcome) : std::move(flushing);
}

Outcome runOnOwnStack(const std::function<void()> &action) {
  // Long output is written before the call ends.
  if (standardOutputPort().as<Port>().buffer != nullptr)
    std::fflush(stdout);
  Outcome outcome;
  const std::function<void()> body = [&] { outcome = runGuarded(action); };
  const bool mustBlockAgain = hostBlocksFaults && setFaultsBlocked(false);
  mutator.isRunningC = false;
  isRunning = true;
  setCollectedStack(stack.top);
  callOnStack(
      &body, [](const void *function) { (*static_cast<decltype(&body)>(function))(); }, stack.top);
  setCollectedStack(reinterpret_cast<void *>(idleMark));
  restoreGuard();
  isRunning = false;
  if (mustBlockAgain)
    setFaultsBlocked(true);
  if (outcome != nullptr && outcome->failureKind == FailureKind::StackOverflow)
    releaseStackMemory();
  return outcome;
}

/// Nothing can receive an error here, so it goes where an uncaught one would.
bool runCallback(const std::function<void()> &action) {
  if (isRunning)
    return false;
  const Outcome outcome = enterLibrary(action);
  if (outcome != nullptr && outcome->kind == Interruption::Kind::Failure)
    std::fprintf(stderr, "%s\n", outcome->report.c_str());
  return true;
}

Outcome runTopLevel() {
  protectProcess();
  if (Outcome failure = runBehindBarrier([] { stack = mapLispStack(); }, falseValue))
    return failure;
  watchForOverflow(stack);
  hostBlocksFaults = setFaultsBlocked(false);
  setFaultsBlocked(hostBlocksFaults);
  runCallbackFromHost = runCallback;
  mutator.dynamicState.allowsYoungSpace = true;
  return runOnOwnStack([] {
    initializeHeap(chooseHeapSettings());
    loadImage(*libraryImage.program);
    libraryImage.program->body();
  });
}

} // namespace

Outcome openLibrary(const char *name) {
  if (name != nullptr && std::strcmp(name, libraryImage.name) != 0)
    return refuse(std::string("these functions belong to the library '") + libraryImage.name +
                  "', not to '" + name + "'; load each of several libraries with dlopen");
  if (isClaimed)
    return enterLibrary([] {});
  if (Outcome refusal = checkCollector())
    return refusal;
  if (isClaimed.exchange(true))
    return enterLibrary([] {});
  isOwner = true;
  Outcome failure = runTopLevel();
  isOpen = failure == nullptr;
  openingFailure = isOpen ? nullptr : new Interruption(*failure);
  return failure;
}

Outcome enterLibrary(const std::function<void()> &action) {
  if (isClaimed && !isOwner)
    return refuse("the library belongs to the thread that opened it");
  if (isOwner && openingFailure != nullptr)
    return std::make_unique<Interruption>(*openingFailure);
  if (!isOwner || !isOpen)
    return refuse("the library is not open yet; lispc_open must return first");
  if (isRunning && !canStartLisp())
    return refuse("the library cannot be entered from a signal handler, or on another stack");
  if (isRunning)
    return callbackHasFailed ? refuse("a callback has failed, and its C caller must return first")
                             : runGuarded(action);
  if (Outcome refusal = checkCollector())
    return refusal;
  // A callback that failed on another thread had no call of C to report it, so that failure is
  // cleared.
  callbackHasFailed = false;
  return runOnOwnStack(action);
}

void flushLibraryOutput() {
  if (standardOutputPort().as<Port>().position > 0)
    std::fflush(stdout);
  if (!flushAllPorts())
    raiseError("error", std::string("cannot write the output: ") + std::strerror(errno));
}

} // namespace lispc
