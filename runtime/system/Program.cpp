#include "runtime/system/Program.h"

#include "runtime/control/CallTable.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/io/Port.h"
#include "runtime/system/MemoryLimits.h"
#include "runtime/system/Startup.h"
#include "runtime/targets/common/Stack.h"

#include <gc/gc.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace lispc {

std::span<char *const> programArguments;
int failureStatus = uncaughtErrorStatus;
LispStack firstStack;
constinit Slot finalThunk = falseValue;

namespace {

/// Keeps a second thread from ending the process at the same time.
Lock ending;

void onSegmentationFault(int number, siginfo_t *information, void * /*context*/) {
  if (isInOwnGuard(information->si_addr))
    reportFailureAndExit(stackOverflowMessage, FailureKind::StackOverflow);
  std::signal(number, SIG_DFL);
}

void reportOverflowOf(const LispStack &stack) {
  lendSignalStack(stack);
  struct sigaction action{};
  action.sa_sigaction = onSegmentationFault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigaction(SIGSEGV, &action, nullptr);
  setFaultsBlocked(false);
}

void startOnLispStack(const void *body) {
  static bool hasHeap = false;
  if (!std::exchange(hasHeap, true)) {
    const GC_stack_base base{firstStack.top};
    GC_set_stackbottom(nullptr, &base);
    initializeHeap(chooseHeapSettings());
  }
  (*static_cast<const std::function<void()> *>(body))();
}

/// C's `exit` may call callbacks that were given to `atexit`.
[[noreturn]] void exitThroughC(int status) {
  whileAway([=]() -> int {
    mutator->isRunningC = true;
    std::exit(status);
  });
  __builtin_unreachable();
}

} // namespace

void runOnLispStack(const std::function<void()> &body) {
  if (mutator == nullptr) {
    becomeFirstMutator();
    mutator->failure.handler = reportFailureAndExit;
    firstStack = mapFirstStack();
    mutator->stack = boundsOf(firstStack);
    reportOverflowOf(firstStack);
  }
  targets::callOnStack(&body, startOnLispStack, mutator->stack.section.top);
}

void loadImage(const ProgramImage &image) {
  programSites = image.sites;
  registerStaticSymbols({image.symbols, image.symbolCount});
  registerGlobals({trailing<Value *const>(image.globals), image.globals->count});
  argumentNeeds = image.argumentNeeds;
  reserveArgumentsForCompiledCode();
}

int runProgram(int count, char **arguments, const ProgramImage &image) {
  programArguments = {arguments, static_cast<size_t>(count)};
  reserveStandardDescriptors();
  renameIfRunFromMemory(arguments[0]);
  useBuiltInNameServices();
  runOnLispStack([&] {
    loadImage(image);
    mutator->dynamicState.allowsYoungSpace = true;
    image.body();
    finishProgram();
  });
  return 0;
}

void finishProgram() {
  if (isTrue(finalThunk))
    callProcedure(finalThunk, {});
  exitProgram(0);
}

void exitProgram(int status) {
  if (!ownsProcess())
    onExit(status);
  const Locked forGood(ending);
  // Otherwise the output could end in the middle of another thread's line.
  const Locked output(static_cast<Lock &>(standardOutputPort().as<Port>().lock));
  if (!flushAllPorts())
    reportFailureAndExit(std::string("cannot write the output: ") + std::strerror(errno));
  exitThroughC(status);
}

void reportFailureAndExit(std::string_view message, FailureKind kind) {
  releaseLocksForError();
  const Locked forGood(ending);
  const std::string report = Failure::here(message, kind).report();
  flushAllPorts();
  std::fwrite(report.data(), 1, report.size(), stderr);
  exitThroughC(failureStatus);
}

} // namespace lispc
