// The fault may strike inside malloc or the collector, and to leave those half done would break the
// host. So the handler only opens the upper half of the guard, and arranges for `overflow` to be
// called where it is safe: at once in compiled Lisp code, and otherwise on the next return to such
// code. If that half is used up too, C code is recursing without end, and its frames are abandoned.
#include "runtime/hosting/Overflow.h"

#include "runtime/control/Failure.h"
#include "runtime/system/LispStack.h"

#include <csignal>
#include <sys/mman.h>
#include <ucontext.h>
#include <unwind.h>
#include <utility>

namespace lispc {

// The linker's bounds for the section that holds a library's compiled code.
[[gnu::visibility("hidden")]] extern const char lispCode[] asm("__start_lispc_code");
[[gnu::visibility("hidden")]] extern const char lispCodeEnd[] asm("__stop_lispc_code");

/// The return address whose place `returnToOverflow` has taken.
[[gnu::used]] constinit thread_local uintptr_t divertedReturn asm("lispc_diverted_return") = 0;

[[noreturn, gnu::used, gnu::force_align_arg_pointer]] void overflow() asm("lispc_overflow");

void overflow() { failByStackOverflow(); }

[[gnu::visibility("hidden")]] void returnToOverflow() asm("lispc_return_to_overflow");

// A collection may walk the stack before this return is made. An unwinder looks at the byte before
// a return address, and learns there that the stack ends.
asm(".pushsection .text.lispc_return_to_overflow, \"ax\", %progbits\n"
    ".cfi_startproc\n"
    ".cfi_undefined rip\n"
    "nop\n"
    "lispc_return_to_overflow:\n"
    "movq lispc_diverted_return@gottpoff(%rip), %rax\n"
    "pushq %fs:(%rax)\n"
    "jmp lispc_overflow\n"
    ".cfi_endproc\n"
    ".popsection");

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
  if (!isLispCode(_Unwind_GetIP(frame)))
    return ++*static_cast<int *>(counter) < mostFramesToSearch ? _URC_NO_REASON : _URC_END_OF_STACK;
  // This is the frame's stack pointer, which lies just above the address that returns to it.
  auto *slot = reinterpret_cast<uintptr_t *>(_Unwind_GetCFA(frame)) - 1;
  divertedReturn = std::exchange(*slot, reinterpret_cast<uintptr_t>(returnToOverflow));
  return _URC_END_OF_STACK;
}

/// Makes the interrupted code call `overflow`, as if from `returnAddress`.
void callOverflow(mcontext_t &machine, void *stackPointer, greg_t returnAddress) {
  greg_t *slot = static_cast<greg_t *>(stackPointer) - 1;
  *slot = returnAddress;
  machine.gregs[REG_RSP] = reinterpret_cast<greg_t>(slot);
  machine.gregs[REG_RIP] = reinterpret_cast<greg_t>(overflow);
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
  mcontext_t &machine = static_cast<ucontext_t *>(context)->uc_mcontext;
  mprotect(reserve().data(), reserve().size(), PROT_READ | PROT_WRITE);
  isReserveOpen = true;
  const greg_t instruction = machine.gregs[REG_RIP];
  int frameCount = 0;
  if (address < reserve().data()) // A null return address ends the backtrace.
    callOverflow(machine, std::to_address(reserve().end()), 0);
  else if (isLispCode(instruction)) // An unwinder looks at the byte before a return address.
    callOverflow(machine, reinterpret_cast<void *>(machine.gregs[REG_RSP]), instruction + 1);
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
