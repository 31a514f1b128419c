#include "runtime/control/Program.h"

#include "runtime/control/Continuation.h"
#include "runtime/control/Report.h"
#include "runtime/core/MemoryLimits.h"
#include "runtime/core/Objects.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/io/Port.h"
#include "runtime/system/Startup.h"

#include <gc/gc.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <sys/mman.h>

namespace lispc {

std::span<char *const> programArguments;
const char *stackLimit = nullptr;
std::span<const char> lispStackMemory;
void (*onExit)(int) = nullptr;

namespace {

constexpr size_t smallestStackBytes = size_t{1} << 20;
constexpr size_t guardBytes = size_t{1} << 20;
// Below this depth the stack takes huge pages, which spare a deep recursion most of its page
// faults.
constexpr size_t shallowBytes = size_t{4} << 20;
// Room for the runtime's own frames between stackLimit and the guard.
constexpr size_t reserveBytes = size_t{256} << 10;
// The report of an overflow runs on a stack of its own, mapped below the guard.
constexpr size_t signalStackBytes = size_t{256} << 10;

const char *guard = nullptr;

void onSegmentationFault(int number, siginfo_t *information, void * /*context*/) {
  const auto *address = static_cast<const char *>(information->si_addr);
  if (address >= guard && address < guard + guardBytes)
    reportFailureAndExit(stackOverflowMessage);
  std::signal(number, SIG_DFL);
}

void reportOverflowOf(const LispStack &stack) {
  guard = stack.guard.data();
  const stack_t signalStack{.ss_sp = stack.signalStack.data(), .ss_size = signalStackBytes};
  sigaltstack(&signalStack, nullptr);
  struct sigaction action{};
  action.sa_sigaction = onSegmentationFault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigaction(SIGSEGV, &action, nullptr);
  setFaultsBlocked(false);
}

void startOnLispStack(const void *body) {
  const GC_stack_base base{continuationStackTop};
  GC_set_stackbottom(nullptr, &base);
  initializeHeap();
  (*static_cast<const std::function<void()> *>(body))();
}

} // namespace

LispStack mapLispStack() {
  size_t bytes =
      std::max(sizeFromEnvironment("LISPC_STACK_LIMIT", defaultStackSize()), smallestStackBytes);
  for (; bytes >= smallestStackBytes; bytes /= 2) {
    const size_t total = (signalStackBytes + guardBytes + bytes) & ~(granuleBytes - 1);
    void *memory = mmap(nullptr, total, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (memory == MAP_FAILED)
      continue;
    char *bottom = static_cast<char *>(memory);
    mprotect(bottom + signalStackBytes, guardBytes, PROT_NONE);
    if (total > shallowBytes)
      madvise(bottom, total - shallowBytes, MADV_HUGEPAGE);
    lispStackMemory = {bottom + signalStackBytes, bottom + total};
    stackLimit = bottom + signalStackBytes + guardBytes + reserveBytes;
    return {{bottom, signalStackBytes}, {bottom + signalStackBytes, guardBytes}, bottom + total};
  }
  fail("out of memory: no room for a stack");
}

bool setFaultsBlocked(bool isBlocked) {
  sigset_t faults;
  sigset_t before;
  sigemptyset(&faults);
  sigaddset(&faults, SIGSEGV);
  pthread_sigmask(isBlocked ? SIG_BLOCK : SIG_UNBLOCK, &faults, &before);
  return sigismember(&before, SIGSEGV) == 1;
}

void runOnLispStack(const std::function<void()> &body) {
  if (continuationStackTop == nullptr) {
    const LispStack stack = mapLispStack();
    reportOverflowOf(stack);
    continuationStackTop = stack.top;
  }
  callOnStack(&body, startOnLispStack, continuationStackTop);
}

void loadImage(const ProgramImage &image) {
  programSites = image.sites;
  registerStaticSymbols({image.symbols, image.symbolCount});
}

int runProgram(int count, char **arguments, const ProgramImage &image) {
  programArguments = {arguments, static_cast<size_t>(count)};
  reserveStandardDescriptors();
  renameIfRunFromMemory(arguments[0]);
  useBuiltInNameServices();
  loadImage(image);
  runOnLispStack([&] {
    image.body();
    exitProgram(0);
  });
  return 0;
}

void exitProgram(int status) {
  if (onExit != nullptr)
    onExit(status);
  if (!flushAllPorts())
    reportFailureAndExit(std::string("cannot write the output: ") + std::strerror(errno));
  exitThroughC(status);
}

void exitThroughC(int status) {
  isRunningC = true;
  std::exit(status);
}

} // namespace lispc
