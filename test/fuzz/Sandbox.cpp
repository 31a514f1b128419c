// CMakeLists.txt has the linker send calls to the functions with assembler names below.
#include "test/fuzz/Sandbox.h"

#include "frontend/evaluator/Sandbox.h"
#include "runtime/control/Failure.h"
#include "runtime/core/Mutator.h"
#include "runtime/system/Program.h"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace lispc::fuzz {

FILE *openStream(const char *path, const char *mode) asm("__wrap_fopen");
FILE *reallyOpenStream(const char *path, const char *mode) asm("__real_fopen");
int openDescriptor(const char *path, int flags, int mode) asm("__wrap_open");
int reallyOpenDescriptor(const char *path, int flags, int mode) asm("__real_open");

namespace {

bool isInside = false;

/// Code outside a macro has failed, as by running out of memory. That is a finding.
void abortWithMessage(std::string_view message, FailureKind /*kind*/) {
  std::fprintf(stderr, "%s\n", std::string(message).c_str());
  std::abort();
}

/// The runtime takes over segmentation faults when it starts, but the fuzzer must see them.
void startRuntime() {
  setenv("LISPC_HEAP_LIMIT", "512M", 1);
  struct sigaction handler{};
  sigaction(SIGSEGV, nullptr, &handler);
  runOnLispStack([] {});
  sigaction(SIGSEGV, &handler, nullptr);
  mutator->failure.handler = abortWithMessage;
}

} // namespace

/// The frontend only reads streams. libFuzzer writes one, from inside, to keep a failing input.
FILE *openStream(const char *path, const char *mode) {
  if (!isInside || mode[0] == 'w')
    return reallyOpenStream(path, mode);
  errno = EACCES;
  return nullptr;
}

int openDescriptor(const char *path, int flags, int mode) {
  if (!isInside)
    return reallyOpenDescriptor(path, flags, mode);
  errno = EACCES;
  return -1;
}

void runInSandbox(const std::function<void()> &action) {
  static bool hasStarted = false;
  if (!std::exchange(hasStarted, true))
    startRuntime();
  runOnLispStack([&] {
    enterSandbox();
    isInside = true;
    action();
    isInside = false;
  });
}

} // namespace lispc::fuzz
