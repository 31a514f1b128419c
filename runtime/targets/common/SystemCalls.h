// Telling from the state of interrupted code whether it was waiting in a system call.
#pragma once

#include "runtime/targets/common/Libffi.h"

#include <algorithm>
#include <cerrno>
#include <string_view>
#include <sys/syscall.h>

namespace lispc::targets {

/// Reads no further than the first difference, since the code may end there.
inline bool hasCode(const char *address, std::string_view code) {
  return std::ranges::all_of(code, [&](char byte) { return byte == *address++; });
}

/// The registers that matter to a system call.
struct SystemCallState {
  const char *next;
  int64_t number;
  int64_t result;
};

/// If the call will be restarted, the program counter is back at its instruction. Otherwise it is
/// just after it, and the call has failed.
inline Caller kindOfSignal(const SystemCallState &state, std::string_view instruction) {
  // Those that malloc makes while its own data is half changed.
  constexpr int64_t memoryCalls[] = {SYS_brk,      SYS_madvise, SYS_mmap,
                                     SYS_mprotect, SYS_mremap,  SYS_munmap};
  const bool wasWaiting =
      state.result == -EINTR
          ? hasCode(state.next - instruction.size(), instruction)
          : hasCode(state.next, instruction) && std::ranges::count(memoryCalls, state.number) == 0;
  return wasWaiting ? Caller::SignalDuringWait : Caller::Signal;
}

} // namespace lispc::targets
