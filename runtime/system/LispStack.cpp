#include "runtime/system/LispStack.h"

#include "runtime/control/Failure.h"
#include "runtime/core/Mutator.h"
#include "runtime/system/MemoryLimits.h"

#include <algorithm>
#include <csignal>
#include <sys/mman.h>

namespace lispc {
namespace {

constexpr size_t smallestStackBytes = size_t{1} << 20;
constexpr size_t guardBytes = size_t{1} << 20;
// Below this depth the stack takes huge pages, which halved the time of a recursion 150 MB deep.
// Above it, where nearly all programs stay, they gained nothing.
constexpr size_t shallowBytes = size_t{4} << 20;
// Room for the runtime's own frames between the stack's limit and the guard.
constexpr size_t reserveBytes = size_t{256} << 10;
// The report of an overflow runs on a stack of its own, mapped below the guard.
constexpr size_t signalStackBytes = size_t{256} << 10;

} // namespace

LispStack mapLispStack() {
  size_t bytes = std::max(chooseStackSize(), smallestStackBytes);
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
    mutator.stack.memory = {bottom + signalStackBytes, bottom + total};
    mutator.stack.limit = bottom + signalStackBytes + guardBytes + reserveBytes;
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

} // namespace lispc
