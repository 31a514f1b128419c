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
// Below this depth the stack takes huge pages, which halved the time of a recursion 150 MB deep.
// Above it, where nearly all programs stay, they gained nothing.
constexpr size_t shallowBytes = size_t{4} << 20;
// Room for the runtime's own frames between the stack's limit and the guard.
constexpr size_t reserveBytes = size_t{256} << 10;
// The report of an overflow runs on a stack of its own, mapped below the guard.
constexpr size_t signalStackBytes = size_t{256} << 10;

std::optional<LispStack> mapStack(size_t wanted) {
  for (size_t bytes = std::max(wanted, smallestStackBytes); bytes >= smallestStackBytes;
       bytes /= 2) {
    const size_t total = (signalStackBytes + guardBytes + bytes) & ~(granuleBytes - 1);
    void *memory = mmap(nullptr, total, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (memory == MAP_FAILED)
      continue;
    char *bottom = static_cast<char *>(memory);
    if (mprotect(bottom + signalStackBytes, guardBytes, PROT_NONE) == 0)
      return {
          {{bottom, signalStackBytes}, {bottom + signalStackBytes, guardBytes}, bottom + total}};
    munmap(memory, total);
  }
  return std::nullopt;
}

size_t mappedBytes(const LispStack &stack) { return stack.top - stack.signalStack.data(); }

stack_t presentSignalStack() {
  stack_t present{};
  sigaltstack(nullptr, &present);
  return present;
}

} // namespace

LispStack mapFirstStack() {
  const std::optional<LispStack> stack = mapStack(chooseStackSize());
  if (!stack)
    fail("out of memory: no room for a stack");
  if (mappedBytes(*stack) > shallowBytes)
    madvise(stack->signalStack.data(), mappedBytes(*stack) - shallowBytes, MADV_HUGEPAGE);
  return *stack;
}

std::optional<LispStack> mapThreadStack() {
  const std::optional<LispStack> stack = mapStack(chooseThreadStackSize());
  // A huge page for each of thousands of threads would be too much.
  if (stack)
    madvise(stack->signalStack.data(), mappedBytes(*stack), MADV_NOHUGEPAGE);
  return stack;
}

void unmap(const LispStack &stack) { munmap(stack.signalStack.data(), mappedBytes(stack)); }

StackBounds boundsOf(const LispStack &stack) {
  return {.memory = {stack.guard.data(), stack.top},
          .limit = std::to_address(stack.guard.end()) + reserveBytes,
          .section = {.top = stack.top}};
}

bool isInOwnGuard(const void *address) {
  return mutator != nullptr && !mutator->stack.memory.empty() &&
         reinterpret_cast<uintptr_t>(address) -
                 reinterpret_cast<uintptr_t>(mutator->stack.memory.data()) <
             guardBytes;
}

void lendSignalStack(const LispStack &stack) {
  const stack_t own{.ss_sp = stack.signalStack.data(), .ss_size = stack.signalStack.size()};
  if ((presentSignalStack().ss_flags & SS_DISABLE) != 0)
    sigaltstack(&own, nullptr);
}

void takeBackSignalStack(const LispStack &stack) {
  const stack_t none{.ss_flags = SS_DISABLE};
  if (presentSignalStack().ss_sp == stack.signalStack.data())
    sigaltstack(&none, nullptr);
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
