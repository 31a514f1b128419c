#include "runtime/system/Program.h"

#include "runtime/control/CallTable.h"
#include "runtime/control/Stack.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/io/Port.h"
#include "runtime/system/LispStack.h"
#include "runtime/system/MemoryLimits.h"
#include "runtime/system/Startup.h"

#include <gc/gc.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace lispc {

std::span<char *const> programArguments;
int failureStatus = uncaughtErrorStatus;

namespace {

std::span<const char> guard;

void onSegmentationFault(int number, siginfo_t *information, void * /*context*/) {
  const auto *address = static_cast<const char *>(information->si_addr);
  if (address >= guard.data() && address < std::to_address(guard.end()))
    reportFailureAndExit(stackOverflowMessage, FailureKind::StackOverflow);
  std::signal(number, SIG_DFL);
}

void reportOverflowOf(const LispStack &stack) {
  guard = stack.guard;
  const stack_t signalStack{.ss_sp = stack.signalStack.data(), .ss_size = stack.signalStack.size()};
  sigaltstack(&signalStack, nullptr);
  struct sigaction action{};
  action.sa_sigaction = onSegmentationFault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigaction(SIGSEGV, &action, nullptr);
  setFaultsBlocked(false);
}

void startOnLispStack(const void *body) {
  const GC_stack_base base{mutator.stack.section.top};
  GC_set_stackbottom(nullptr, &base);
  static bool hasHeap = false;
  if (!std::exchange(hasHeap, true))
    initializeHeap(chooseHeapSettings());
  (*static_cast<const std::function<void()> *>(body))();
}

/// C's `exit` may call callbacks that were given to `atexit`.
[[noreturn]] void exitThroughC(int status) {
  mutator.isRunningC = true;
  std::exit(status);
}

} // namespace

void runOnLispStack(const std::function<void()> &body) {
  if (mutator.stack.section.top == nullptr) {
    mutator.failure.handler = reportFailureAndExit;
    const LispStack stack = mapLispStack();
    reportOverflowOf(stack);
    mutator.stack.section.top = stack.top;
  }
  callOnStack(&body, startOnLispStack, mutator.stack.section.top);
}

void loadImage(const ProgramImage &image) {
  programSites = image.sites;
  registerStaticSymbols({image.symbols, image.symbolCount});
  registerGlobals({trailing<Value *const>(image.globals), image.globals->count});
}

int runProgram(int count, char **arguments, const ProgramImage &image) {
  programArguments = {arguments, static_cast<size_t>(count)};
  reserveStandardDescriptors();
  renameIfRunFromMemory(arguments[0]);
  useBuiltInNameServices();
  loadImage(image);
  runOnLispStack([&] {
    mutator.dynamicState.allowsYoungSpace = true;
    image.body();
    exitProgram(0);
  });
  return 0;
}

void exitProgram(int status) {
  if (!ownsProcess())
    onExit(status);
  if (!flushAllPorts())
    reportFailureAndExit(std::string("cannot write the output: ") + std::strerror(errno));
  exitThroughC(status);
}

void reportFailureAndExit(std::string_view message, FailureKind kind) {
  const std::string report = Failure::here(message, kind).report();
  flushAllPorts();
  std::fwrite(report.data(), 1, report.size(), stderr);
  exitThroughC(failureStatus);
}

} // namespace lispc
