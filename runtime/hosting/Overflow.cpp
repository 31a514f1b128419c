// The fault may strike inside malloc or the collector, and to leave those half done would break the
// host. So the handler only opens the upper half of the guard, and arranges for the failure to come
// where it is safe: at once in compiled Lisp code, and otherwise on the next return to such code.
// If that half is used up too, C code is recursing without end, and its frames are abandoned.
#include "runtime/hosting/Overflow.h"

#include "runtime/control/Failure.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/system/LispStack.h"
#include "runtime/targets/common/Signals.h"

#include <csignal>
#include <sys/mman.h>

namespace lispc {

// The linker's bounds for the section that holds a library's compiled code.
[[gnu::visibility("hidden")]] extern const char lispCode[] asm("__start_lispc_code");
[[gnu::visibility("hidden")]] extern const char lispCodeEnd[] asm("__stop_lispc_code");

namespace {

constexpr int mostFramesToSearch = 64;

struct sigaction hostAction;
constinit thread_local volatile bool isReserveOpen = false;

std::span<char> reserve() {
  return {const_cast<char *>(mutator->stack.memory.data()) + guardBytes / 2, guardBytes / 2};
}

bool isLispCode(uintptr_t address) {
  return address >= reinterpret_cast<uintptr_t>(lispCode) &&
         address < reinterpret_cast<uintptr_t>(lispCodeEnd);
}

_Unwind_Reason_Code divertReturnToLisp(_Unwind_Context *frame, void *counter) {
  if (isLispCode(_Unwind_GetIP(frame)) && targets::callInPlaceOfReturn(frame, failByStackOverflow))
    return _URC_END_OF_STACK;
  const bool goesOn = passBarrier(frame) && ++*static_cast<int *>(counter) < mostFramesToSearch;
  return goesOn ? _URC_NO_REASON : _URC_END_OF_STACK;
}

void passToHost(int number, siginfo_t *information, void *context) {
  if (hostAction.sa_handler == SIG_DFL || hostAction.sa_handler == SIG_IGN) {
    sigaction(number, &hostAction, nullptr);
    std::raise(number);
  } else if ((hostAction.sa_flags & SA_SIGINFO) != 0) {
    hostAction.sa_sigaction(number, information, context);
  } else {
    hostAction.sa_handler(number);
  }
}

void onSegmentationFault(int number, siginfo_t *information, void *context) {
  const auto *address = static_cast<const char *>(information->si_addr);
  if (!isInOwnGuard(address))
    return passToHost(number, information, context);
  mprotect(reserve().data(), reserve().size(), PROT_READ | PROT_WRITE);
  isReserveOpen = true;
  int frameCount = 0;
  if (address < reserve().data())
    targets::callInPlaceOfInterruptedCode(context, failByStackOverflow,
                                          std::to_address(reserve().end()));
  else if (isLispCode(reinterpret_cast<uintptr_t>(targets::interruptedInstruction(context))))
    targets::callFromInterruptedCode(context, failByStackOverflow);
  else
    _Unwind_Backtrace(divertReturnToLisp, &frameCount);
}

} // namespace

void watchForOverflow() {
  struct sigaction action{};
  action.sa_sigaction = onSegmentationFault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  sigaction(SIGSEGV, &action, &hostAction);
}

void restoreGuard() {
  if (isReserveOpen)
    mprotect(reserve().data(), reserve().size(), PROT_NONE);
  isReserveOpen = false;
}

void releaseStackMemory() {
  madvise(reserve().data(), mutator->stack.memory.size() - guardBytes / 2, MADV_DONTNEED);
}

} // namespace lispc
