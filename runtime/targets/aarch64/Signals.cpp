#include "runtime/targets/common/Signals.h"

#include "runtime/targets/aarch64/Description.h"
#include "runtime/targets/aarch64/Frames.h"
#include "runtime/targets/common/Diversion.h"
#include "runtime/targets/common/SystemCalls.h"

#include <csignal>
#include <ucontext.h>

namespace lispc::targets {
namespace {

using namespace std::string_view_literals;
using namespace aarch64;

// svc 0
constexpr std::string_view systemCall = "\x01\0\0\xD4"sv;
// mov x8, 139; svc 0
constexpr std::string_view signalReturn = "\x68\x11\x80\xD2\x01\0\0\xD4"sv;

constexpr size_t systemCallRegister = 8;
/// Where callFromSignal takes its return address.
constexpr size_t callerRegister = 17;

/// The start of mcontext_t, written out so that the linters can check this file on any machine.
struct Machine {
  uint64_t faultAddress;
  uint64_t registers[31];
  uint64_t stackPointer;
  uint64_t programCounter;
};

Machine &machineOf(const void *context) {
  return reinterpret_cast<Machine &>(
      static_cast<ucontext_t *>(const_cast<void *>(context))->uc_mcontext);
}

void makeCall(Machine &machine, void (*function)(), uint64_t returnAddress) {
  machine.registers[0] = reinterpret_cast<uint64_t>(function);
  machine.registers[callerRegister] = returnAddress;
  machine.programCounter = reinterpret_cast<uint64_t>(callFromSignal);
}

/// The frame of a closure starts with its record, eight vector registers and the first argument.
const char *returnAddressOfClosure(void *const *places) {
  constexpr size_t vectorBytes = size_t{8} * 16;
  const auto *record =
      reinterpret_cast<const FrameRecord *>(static_cast<char *>(places[0]) - vectorBytes) - 1;
  // With pointer authentication, a signature fills the bits above the address.
  constexpr uintptr_t addressMask = (uintptr_t{1} << 48) - 1;
  return reinterpret_cast<const char *>(record->returnAddress & addressMask);
}

} // namespace

const char *interruptedInstruction(const void *context) {
  return reinterpret_cast<const char *>(machineOf(context).programCounter);
}

void callFromInterruptedCode(void *context, void (*function)()) {
  // An unwinder looks at the byte before a return address.
  makeCall(machineOf(context), function, machineOf(context).programCounter + 1);
}

void callInPlaceOfInterruptedCode(void *context, void (*function)(), char *stackTop) {
  machineOf(context).stackPointer = reinterpret_cast<uint64_t>(stackTop);
  // A null return address ends the backtrace.
  makeCall(machineOf(context), function, 0);
}

bool callInPlaceOfReturn(_Unwind_Context *frame, void (*function)()) {
  // A callee that has signed its return address would refuse another.
  if (_Unwind_GetGR(frame, linkRegister) != _Unwind_GetIP(frame))
    return false;
  diversion = {_Unwind_GetIP(frame), function};
  _Unwind_SetGR(frame, linkRegister, reinterpret_cast<uintptr_t>(divertedReturn));
  return true;
}

// The kernel puts the signal's information and its context where a caller would put its arguments.
// The return address leads to a call of rt_sigreturn.
Caller callerOf(void *const *places) {
  if (!hasCode(returnAddressOfClosure(places), signalReturn))
    return Caller::Ordinary;
  const Machine &machine =
      machineOf(static_cast<const siginfo_t *>(places[description.argumentRegisters]) + 1);
  return kindOfSignal({.next = reinterpret_cast<const char *>(machine.programCounter),
                       .number = static_cast<int64_t>(machine.registers[systemCallRegister]),
                       .result = static_cast<int64_t>(machine.registers[0])},
                      systemCall);
}

} // namespace lispc::targets
