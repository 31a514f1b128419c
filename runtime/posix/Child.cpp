#include "runtime/posix/Child.h"

#include "runtime/core/Objects.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/io/FileNames.h"
#include "runtime/io/Interruption.h"
#include "runtime/threads/Thread.h"

#include <csignal>
#include <fcntl.h>
#include <unistd.h>

namespace lispc {
namespace {

/// Where the system has no descriptors for processes, a child's end is looked for this often. Both
/// times are in nanoseconds.
constexpr int64_t timeBetweenLooks = 2'000'000;
/// A pipe that another thread has read from is left to that thread, or its pace would not hold the
/// child back. Since that thread may have stopped reading, the pipe is drained once after each wait
/// of this length in which nothing else has happened.
constexpr int64_t timeForOtherReaders = 100'000'000;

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

bool isFinished(const Mutator &state) {
  const HeapLock lock;
  return state.thread != nullptr && state.thread->origin == ThreadOrigin::None;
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

  ssize_t read(std::span<char> room, Deadline &deadline) override {
    lastReader = mutator;
    return Endpoint::read(room, deadline);
  }

  bool mayFillUp() const { return isOpen() && !hasEnded && !child.hasTimedOut; }
  bool hasOtherReader() const { return lastReader != nullptr && lastReader != mutator; }

  /// Moves what has arrived into the port's buffer, unless another thread is using that.
  void drain() {
    Port &input = *existingPort(true);
    const Locked locked(input.lock, [] { return true; });
    if (locked.hasGivenUp || !mayFillUp())
      return;
    if (hasOtherReader() && isFinished(*lastReader))
      lastReader = nullptr;
    if (const ssize_t count = readSome(makeRoomForInput(input)); count >= 0)
      acceptInput(input, count);
  }

  Child &child;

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

  bool wait(short event, Deadline deadline) override {
    return child.wait({.fd = descriptor, .events = event}, deadline);
  }

  std::atomic<bool> hasEnded = false;
  std::atomic<const Mutator *> lastReader = nullptr;
};

/// What one round of waiting does for the pipes of a pipeline, besides its own request.
class Child::Chores {
public:
  Chores(const Pipeline &pipeline, pollfd own) : requests{own} {
    for (Child *child : pipeline) {
      if (!child->isOverdue() && child->deadline > now())
        nextDeadline = std::min(nextDeadline, child->deadline);
      if (ChildPipe *input = child->pipes[STDIN_FILENO]; input != nullptr && input->flushSome())
        requests.push_back({.fd = input->descriptor, .events = POLLOUT});
      for (ChildPipe *output : {child->pipes[STDOUT_FILENO], child->pipes[STDERR_FILENO]})
        if (output != nullptr && output->mayFillUp() && output->descriptor != own.fd)
          watch(*output);
    }
  }

  int poll(Deadline until) {
    until = std::min(until, nextDeadline);
    return pollUntil(requests,
                     hasOtherReaders ? std::min(until, now() + timeForOtherReaders) : until);
  }

  bool isOwnRequestReady() const { return requests[0].revents != 0; }

  void drain(bool hasNothingMoved) {
    for (const auto &[pipe, index] : outputs)
      if (hasNothingMoved || requests[index].revents != 0)
        pipe->drain();
  }

private:
  /// A pipe that another thread reads gets a request that `poll` ignores.
  void watch(ChildPipe &pipe) {
    const bool isLeft = pipe.hasOtherReader();
    hasOtherReaders |= isLeft;
    outputs.emplace_back(&pipe, requests.size());
    requests.push_back({.fd = isLeft ? -1 : pipe.descriptor, .events = POLLIN});
  }

  std::vector<pollfd> requests;
  /// Each with the index of its request. The children keep these alive.
  std::vector<std::pair<ChildPipe *, size_t>> outputs;
  bool hasOtherReaders = false;
  /// Of any child. The round after it kills that one.
  Deadline nextDeadline = never;
};

Child::Child(pid_t number, const char *name, Deadline deadline)
    : status(ChildStatus::of(number)), name(name), deadline(deadline),
      pipeline(create<Pipeline>(1, this)) {}

void Child::addPipe(int stream, int descriptor) {
  pipes[stream] = create<ChildPipe>(*this, descriptor);
  ports[stream] = &pipes[stream]->port(stream != STDIN_FILENO);
}

void Child::joinOwnerOf(const Port &port) {
  static Lock lock;
  const Locked locked(lock);
  const auto *pipe = dynamic_cast<const ChildPipe *>(port.device);
  if (pipe == nullptr || pipe->child.pipeline == pipeline)
    return;
  auto *joined = create<Pipeline>(*pipeline);
  joined->insert(joined->end(), pipe->child.pipeline->begin(), pipe->child.pipeline->end());
  for (Child *child : *joined)
    storeShared(child->pipeline, joined);
}

bool Child::isOverdue() {
  if (deadline != never && now() >= deadline && !status.current())
    timeOut();
  if (hasTimedOut)
    errno = ETIMEDOUT;
  return hasTimedOut;
}

/// It waits a little for the end, so that the child is gone when the error is raised.
void Child::timeOut() {
  constexpr int mostLooks = 500;
  hasTimedOut = true;
  const bool isKilled = status.signal(SIGKILL);
  for (int look = 0; isKilled && look < mostLooks && !status.current(); ++look)
    whilePaused([] { return usleep(timeBetweenLooks / 1000); });
  errno = ETIMEDOUT;
}

void Child::raiseFailure(std::string_view who, int cause) {
  if (cause != ETIMEDOUT)
    raiseSystemError(who, cause, makeList({makeStringKeepingBytes(name)}));
  const int last = status.current().value_or(-SIGKILL);
  const char *words = last == -SIGKILL
                          ? " ran out of time, and was killed with status"
                          : " left its pipes open beyond its time, after it ended with status";
  raiseSystemError(who, cause, makeList({fixnum(last)}), ErrorCategory::Process,
                   copyToHeap(std::string(name) + words));
}

/// One round. That `until` has come is no failure, but that the child's deadline has is.
bool Child::wait(pollfd request, Deadline until) {
  Chores chores(*loadShared(pipeline), request);
  const int count = chores.poll(std::min(until, deadline));
  if (count < 0 && errno != ETIMEDOUT)
    return false;
  if (deadline != never && now() >= deadline && !chores.isOwnRequestReady()) {
    timeOut();
    return false;
  }
  chores.drain(count <= 0);
  return true;
}

bool Child::waitForEnd(Deadline until) {
  const pollfd request{.fd = status.openDescriptor(), .events = POLLIN};
  const bool hasWaited =
      wait(request, request.fd >= 0 ? until : std::min(until, now() + timeBetweenLooks));
  const SavedErrno saved;
  close(request.fd);
  return hasWaited;
}

std::optional<int> Child::await(std::string_view who, Deadline until) {
  for (bool hasTime = true; hasTime && !status.current() && !isOverdue(); hasTime = now() < until) {
    const bool isInterrupted = !waitForEnd(until) && errno == EINTR;
    endIfTerminated();
    if (isInterrupted)
      attendToSignals();
  }
  if (hasTimedOut)
    raiseFailure(who, ETIMEDOUT);
  if (status.current() == ChildStatus::unknown)
    raiseFailure(who, ECHILD);
  return status.current();
}

} // namespace lispc
