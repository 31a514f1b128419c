#include "runtime/targets/common/Signals.h"

#include "runtime/targets/common/Diversion.h"
#include "runtime/targets/common/SystemCalls.h"
#include "runtime/targets/x86_64/Description.h"

#include <ucontext.h>
#include <utility>

namespace lispc::targets {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view systemCall = "\x0F\x05";
// mov $15, %rax; syscall
constexpr std::string_view signalReturn = "\x48\xC7\xC0\x0F\0\0\0\x0F\x05"sv;

/// The start of mcontext_t, written out so that the linters can check this file on any machine.
struct Machine {
  uint64_t r8ToR15[8];
  uint64_t rdi, rsi, rbp, rbx, rdx, rax, rcx, rsp, rip;
};

Machine &machineOf(const void *context) {
  return reinterpret_cast<Machine &>(
      static_cast<ucontext_t *>(const_cast<void *>(context))->uc_mcontext);
}

void makeCall(Machine &machine, void (*function)(), uint64_t returnAddress) {
  machine.rsp -= sizeof returnAddress;
  *reinterpret_cast<uint64_t *>(machine.rsp) = returnAddress;
  machine.rdi = reinterpret_cast<uint64_t>(function);
  machine.rip = reinterpret_cast<uint64_t>(callFromSignal);
}

} // namespace

const char *interruptedInstruction(const void *context) {
  return reinterpret_cast<const char *>(machineOf(context).rip);
}

void callFromInterruptedCode(void *context, void (*function)()) {
  // An unwinder looks at the byte before a return address.
  makeCall(machineOf(context), function, machineOf(context).rip + 1);
}

void callInPlaceOfInterruptedCode(void *context, void (*function)(), char *stackTop) {
  machineOf(context).rsp = reinterpret_cast<uint64_t>(stackTop);
  // A null return address ends the backtrace.
  makeCall(machineOf(context), function, 0);
}

bool callInPlaceOfReturn(_Unwind_Context *frame, void (*function)()) {
  // This is the frame's stack pointer, which lies just above the address that returns to it.
  auto *slot = reinterpret_cast<uintptr_t *>(_Unwind_GetCFA(frame)) - 1;
  diversion = {std::exchange(*slot, reinterpret_cast<uintptr_t>(divertedReturn)), function};
  return true;
}

// The kernel puts the interrupted context where a caller would put its arguments. The return
// address, just below, leads to the C library's call of rt_sigreturn.
[[clang::no_sanitize("address")]] Caller callerOf(void *const *places) {
  const void *stackParameters = places[x86_64::description.argumentRegisters];
  if (!hasCode(static_cast<const char *const *>(stackParameters)[-1], signalReturn))
    return Caller::Ordinary;
  const Machine &machine = machineOf(stackParameters);
  return kindOfSignal({.next = reinterpret_cast<const char *>(machine.rip),
                       .number = static_cast<int64_t>(machine.rax),
                       .result = static_cast<int64_t>(machine.rax)},
                      systemCall);
}

} // namespace lispc::targets
