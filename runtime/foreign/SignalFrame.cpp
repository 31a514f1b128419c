// The kernel puts the interrupted context where a caller would put its arguments. The return
// address, just below, leads to the C library's call of rt_sigreturn.
#include "runtime/foreign/SignalFrame.h"

#include <algorithm>
#include <cerrno>
#include <string_view>
#include <sys/syscall.h>
#include <ucontext.h>

namespace lispc {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view systemCall = "\x0F\x05";
// mov $15, %rax; syscall
constexpr std::string_view signalReturn = "\x48\xC7\xC0\x0F\0\0\0\x0F\x05"sv;

/// The system calls that malloc makes while its own data is half changed.
constexpr greg_t memoryCalls[] = {SYS_brk,      SYS_madvise, SYS_mmap,
                                  SYS_mprotect, SYS_mremap,  SYS_munmap};

/// Reads no further than the first difference, since the code may end there.
bool hasCode(const char *address, std::string_view code) {
  return std::ranges::all_of(code, [&](char byte) { return byte == *address++; });
}

/// Whether the signal came during a system call that waits. If the call will be restarted, the
/// program counter is back at its instruction. Otherwise it is just after it, and the call has
/// failed.
bool wasWaiting(const mcontext_t &machine) {
  const auto *next = reinterpret_cast<const char *>(machine.gregs[REG_RIP]);
  const greg_t number = machine.gregs[REG_RAX];
  if (number == -EINTR)
    return hasCode(next - systemCall.size(), systemCall);
  return hasCode(next, systemCall) && std::ranges::count(memoryCalls, number) == 0;
}

} // namespace

[[clang::no_sanitize("address")]] Caller callerOf(const void *stackParameters) {
  if (!hasCode(static_cast<const char *const *>(stackParameters)[-1], signalReturn))
    return Caller::Ordinary;
  const auto &context = *static_cast<const ucontext_t *>(stackParameters);
  return wasWaiting(context.uc_mcontext) ? Caller::SignalDuringWait : Caller::Signal;
}

} // namespace lispc
