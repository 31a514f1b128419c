#include "runtime/posix/Child.h"

#include "runtime/core/Objects.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/io/FileNames.h"
#include "runtime/io/Interruption.h"

#include <gc/gc.h>

#include <csignal>
#include <fcntl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace lispc {
namespace {

/// Where the system has no descriptors for processes, a child's end is looked for this often.
constexpr int64_t timeBetweenLooks = 2'000'000;
/// A pipe that another thread reads is left to that thread, unless nothing moves for this long.
constexpr int64_t timeForOtherReader = 100'000'000;
/// The status of a child that someone else has waited for, as the system does if SIGCHLD is
/// ignored.
constexpr int unknownStatus = INT32_MIN;

/// Guarded by the heap lock.
constinit std::vector<pid_t> lostChildren;

/// As `write`, but a pipe with no reader is only an error.
ssize_t writeWithoutSignal(int descriptor, std::string_view bytes) {
  sigset_t brokenPipe;
  sigset_t usual;
  sigemptyset(&brokenPipe);
  sigaddset(&brokenPipe, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &brokenPipe, &usual);
  const ssize_t count = write(descriptor, bytes.data(), bytes.size());
  const SavedErrno saved;
  if (constexpr timespec noTime{}; count < static_cast<ssize_t>(bytes.size()))
    sigtimedwait(&brokenPipe, nullptr, &noTime);
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  return count;
}

} // namespace

class ChildPipe final : public Endpoint {
public:
  ChildPipe(Child &child, int descriptor) : Endpoint(descriptor, child.name), child(child) {
    fcntl(descriptor, F_SETFL, O_NONBLOCK);
  }

  void afterClosingPort() override { close(); }

  /// Only if this program lets go of the pipe does each of the others notice the other's end.
  int handOver() override {
    const int copy = copyDescriptor();
    if (copy >= 0) {
      fcntl(copy, F_SETFL, 0);
      close();
    }
    return copy;
  }

  [[noreturn]] void raiseFailure(std::string_view who, int cause) override {
    child.raiseFailure(who, cause);
  }

  ssize_t read(std::span<char> room) override {
    lastReader = mutator;
    return Endpoint::read(room);
  }

  bool mayFillUp() const { return isOpen() && !hasEnded; }
  bool hasOtherReader() const { return lastReader != nullptr && lastReader != mutator; }

  /// Moves what has arrived into the port's buffer, unless another thread is using that.
  void drain() {
    Port &input = *existingPort(true);
    const Locked locked(input.lock, [] { return true; });
    if (locked.hasGivenUp || !mayFillUp())
      return;
    if (const ssize_t count = readSome(makeRoomForInput(input)); count >= 0)
      acceptInput(input, count);
  }

private:
  ssize_t readSome(std::span<char> room) override {
    const ssize_t count = child.isOverdue() ? -1 : ::read(descriptor, room.data(), room.size());
    hasEnded = count == 0;
    return count;
  }

  ssize_t writeSome(std::string_view bytes) override {
    return child.isOverdue() ? -1 : writeWithoutSignal(descriptor, bytes);
  }

  Deadline startWaiting() override { return never; }

  bool wait(short event, Deadline /*deadline*/, OnSignal onSignal) override {
    return child.wait({.fd = descriptor, .events = event}, never, onSignal);
  }

  Child &child;
  std::atomic<bool> hasEnded = false;
  std::atomic<const Mutator *> lastReader = nullptr;
};

Child::Child(pid_t number, const char *name, Deadline deadline)
    : number(number), name(name), deadline(deadline) {
  const CollectorLock collector;
  GC_register_finalizer_no_order(this, noteLost, nullptr, nullptr, nullptr);
}

void Child::noteLost(void *object, void * /*data*/) {
  const auto &child = *static_cast<Child *>(object);
  const HeapLock heap;
  if (!child.status && waitpid(child.number, nullptr, WNOHANG) == 0)
    lostChildren.push_back(child.number);
}

void Child::reapLost() {
  const HeapLock heap;
  std::erase_if(lostChildren, [](pid_t lost) { return waitpid(lost, nullptr, WNOHANG) != 0; });
}

void Child::addPipe(int stream, int descriptor) {
  pipes[stream] = create<ChildPipe>(*this, descriptor);
  ports[stream] = &pipes[stream]->port(stream != STDIN_FILENO);
}

std::optional<int> Child::currentStatus() {
  const Locked locked(lock);
  int outcome = 0;
  if (const pid_t ended = status ? 0 : waitpid(number, &outcome, WNOHANG); ended < 0)
    status = unknownStatus;
  else if (ended > 0)
    status = WIFSIGNALED(outcome) ? -WTERMSIG(outcome) : WEXITSTATUS(outcome);
  return status;
}

bool Child::signal(int signalNumber) {
  const Locked locked(lock);
  return currentStatus() || kill(number, signalNumber) == 0;
}

bool Child::isOverdue() {
  if (deadline != never && now() >= deadline && !currentStatus())
    timeOut();
  if (hasTimedOut)
    errno = ETIMEDOUT;
  return hasTimedOut;
}

/// It waits a little for the end, so that the child is gone when the error is raised.
void Child::timeOut() {
  constexpr int mostLooks = 500;
  hasTimedOut = true;
  const bool isKilled = signal(SIGKILL);
  for (int look = 0; isKilled && look < mostLooks && !currentStatus(); ++look)
    pollUntil({}, now() + timeBetweenLooks, OnSignal::GoOn);
  errno = ETIMEDOUT;
}

void Child::raiseFailure(std::string_view who, int cause) {
  const Value program = makeStringKeepingBytes(name);
  if (cause != ETIMEDOUT)
    raiseSystemError(who, cause, makeList({program}));
  raiseSystemError(who, cause, makeList({fixnum(-SIGKILL)}), ErrorCategory::Process,
                   copyToHeap(name + std::string(" ran out of time, and was killed with status")));
}

/// One round of waiting for the request. It also feeds the child what its input port holds, since
/// the child cannot answer before it has that.
bool Child::wait(pollfd request, Deadline until, OnSignal onSignal) {
  pollfd requests[] = {{.fd = -1}, {.fd = -1}, {.fd = -1}, request};
  if (pipes[STDIN_FILENO] != nullptr && pipes[STDIN_FILENO]->flushSome())
    requests[STDIN_FILENO] = {.fd = pipes[STDIN_FILENO]->descriptor, .events = POLLOUT};
  const auto needsDraining = [&](int stream) {
    return pipes[stream] != nullptr && pipes[stream]->mayFillUp() &&
           pipes[stream]->descriptor != request.fd;
  };
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
    if (needsDraining(stream) && pipes[stream]->hasOtherReader())
      until = std::min(until, now() + timeForOtherReader);
    else if (needsDraining(stream))
      requests[stream] = {.fd = pipes[stream]->descriptor, .events = POLLIN};
  const int count = pollUntil(requests, std::min(until, deadline), onSignal);
  if (count < 0 && errno != ETIMEDOUT)
    return false;
  if (deadline != never && now() >= deadline && requests[std::size(requests) - 1].revents == 0) {
    timeOut();
    return false;
  }
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
    if (needsDraining(stream) && (count <= 0 || requests[stream].revents != 0))
      pipes[stream]->drain();
  return true;
}

/// A descriptor that is ready once the child has ended, or -1.
int Child::openProcess() {
  const Locked locked(lock);
  return status ? -1 : static_cast<int>(syscall(SYS_pidfd_open, number, 0));
}

bool Child::waitForEnd(Deadline until) {
  const pollfd request{.fd = openProcess(), .events = POLLIN};
  const bool hasWaited = wait(
      request, request.fd >= 0 ? until : std::min(until, now() + timeBetweenLooks), OnSignal::Stop);
  const SavedErrno saved;
  close(request.fd);
  return hasWaited;
}

std::optional<int> Child::await(std::string_view who, Deadline until) {
  while (!currentStatus() && !isOverdue() && now() < until) {
    const bool isInterrupted = !waitForEnd(until) && errno == EINTR;
    endIfTerminated();
    if (isInterrupted)
      attendToSignals();
  }
  if (hasTimedOut)
    raiseFailure(who, ETIMEDOUT);
  if (currentStatus() == unknownStatus)
    raiseFailure(who, ECHILD);
  return currentStatus();
}

} // namespace lispc
