// The evaluator stops at its next call. But one built-in can run for minutes without a call, so a
// timer then looks, again and again, for a moment at which that built-in can be abandoned.
#include "driver/repl/ControlC.h"

#include "driver/repl/Boundary.h"
#include "frontend/evaluator/Evaluator.h"
#include "runtime/core/Uninterruptible.h"
#include "runtime/io/Interruption.h"
#include "runtime/primitives/Functions.h"
#include "runtime/targets/common/Signals.h"

#include <csignal>
#include <ctime>
#include <unistd.h>

namespace lispc::repl {

// The linker's bounds for the code of this executable.
extern const char codeStart[] asm("__executable_start");
extern const char codeEnd[] asm("etext");

namespace {

/// Abandoning a built-in may leak memory, so it first gets a tenth of a second in which to finish.
constexpr itimerspec retries{.it_interval = {.tv_nsec = 1'000'000},
                             .it_value = {.tv_nsec = 100'000'000}};

timer_t timer;

/// Whether the built-in can be abandoned here. Inside the C library it cannot, since it may be in
/// malloc, unless it is writing to the terminal.
bool isAtHarmlessInstruction(const char *next) {
  return (next >= codeStart && next < codeEnd) || isWriting;
}

void onTimer(int /*signal*/, siginfo_t * /*information*/, void *context) {
  repeatInterruption();
  if (isStuckInPrimitive() && !Uninterruptible::isActive() &&
      isAtHarmlessInstruction(targets::interruptedInstruction(context)))
    abandonAction();
}

void onControlC(int number) {
  // It is meant for the entry, which the first thread runs.
  if (gettid() != getpid()) {
    tgkill(getpid(), getpid(), number);
    return;
  }
  interruptEvaluation();
  hasSignalCome = true;
  timer_settime(timer, 0, &retries, nullptr);
}

} // namespace

void interruptOnControlC() {
  sigevent event{};
  event.sigev_notify = SIGEV_THREAD_ID;
  event._sigev_un._tid = gettid();
  event.sigev_signo = SIGRTMIN + 4;
  timer_create(CLOCK_MONOTONIC, &event, &timer);
  struct sigaction retry{};
  retry.sa_sigaction = onTimer;
  retry.sa_flags = SA_SIGINFO | SA_RESTART;
  sigaction(event.sigev_signo, &retry, nullptr);
  struct sigaction interrupt{};
  interrupt.sa_handler = onControlC;
  sigaction(SIGINT, &interrupt, nullptr);
  attendToSignals = [] {
    failIfInterrupted();
    primitives::checkCallbacks();
  };
}

void forgetControlC() {
  constexpr itimerspec stopped{};
  timer_settime(timer, 0, &stopped, nullptr);
  cancelInterruption();
  isWriting = false;
}

} // namespace lispc::repl
