#include "runtime/posix/ChildStatus.h"

#include "runtime/core/Heap.h"

#include <csignal>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace lispc {
namespace {

/// Guards each status, and the list of the children that were running when last asked.
Lock lock;
HeapVector<ChildStatus *> *running = nullptr;

} // namespace

ChildStatus &ChildStatus::of(pid_t number) {
  const Locked locked(lock);
  if (running == nullptr)
    running = create<HeapVector<ChildStatus *>>();
  std::erase_if(*running, [](ChildStatus *status) { return status->current().has_value(); });
  return *running->emplace_back(create<ChildStatus>(number));
}

std::optional<int> ChildStatus::current() {
  const Locked locked(lock);
  int outcome = 0;
  if (const pid_t ended = taken ? 0 : waitpid(number, &outcome, WNOHANG); ended < 0)
    taken = unknown;
  else if (ended > 0)
    taken = WIFSIGNALED(outcome) ? -WTERMSIG(outcome) : WEXITSTATUS(outcome);
  return taken;
}

bool ChildStatus::signal(int signalNumber) {
  const Locked locked(lock);
  return current() || kill(number, signalNumber) == 0;
}

int ChildStatus::openDescriptor() {
  const Locked locked(lock);
  return taken ? -1 : static_cast<int>(syscall(SYS_pidfd_open, number, 0));
}

} // namespace lispc
