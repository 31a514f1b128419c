#include "runtime/posix/Endpoint.h"

#include "runtime/core/SavedErrno.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/Interruption.h"

#include <gc/gc.h>

#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace lispc {
namespace {

/// How long the end of the program waits for a reader who takes nothing.
constexpr int millisecondsAtExit = 5000;

/// Moves the rest of a port's output to the front of its buffer.
void keepPending(Port &output, std::string_view rest) {
  std::memmove(output.buffer, rest.data(), rest.size());
  output.position = rest.size();
}

} // namespace

Endpoint::Endpoint(int descriptor, const char *name) : descriptor(descriptor), name(name) {
  const CollectorLock lock;
  // An endpoint and its ports refer to each other, which the usual order of finalizers forbids.
  GC_register_finalizer_no_order(this, closeLost, nullptr, nullptr, nullptr);
}

void Endpoint::closeLost(void *object, void * /*data*/) {
  auto &endpoint = *static_cast<Endpoint *>(object);
  if (Port *output = endpoint.existingPort(false); output != nullptr)
    endpoint.writeWithin({output->buffer, std::exchange(output->position, 0)}, 0);
  if (!endpoint.isClosed.exchange(true))
    endpoint.leave();
}

Port &Endpoint::port(bool isInput) {
  // Most calls find it open. The test is repeated below, since another thread may make one first.
  if (Port *usual = existingPort(isInput); usual != nullptr && loadShared(usual->isOpen))
    return *usual;
  const auto abilities = isInput ? ReadsText | ReadsBytes : WritesText | WritesBytes;
  Port *fresh = create<Port>(Port{.abilities = static_cast<uint8_t>(abilities),
                                  .hasStarted = true,
                                  .descriptor = descriptor,
                                  .name = name,
                                  .device = this});
  const HeapLock lock;
  Port *existing = existingPort(isInput);
  if (existing != nullptr && loadShared(existing->isOpen))
    return *existing;
  // What a closed port has read ahead is still the socket's.
  if (existing != nullptr && isInput && isOpen()) {
    fresh->buffer = existing->buffer;
    fresh->position = existing->position;
    fresh->filled = existing->filled;
    fresh->capacity = existing->capacity;
  }
  fresh->isOpen = enter();
  storeShared(ports[isInput ? 1 : 0], fresh);
  if (fresh->isOpen && !isInput)
    noteOutput(descriptor, fresh);
  if (fresh->isOpen)
    leave();
  return *fresh;
}

bool Endpoint::checkOpen() {
  if (isClosed)
    errno = EBADF;
  return !isClosed;
}

int Endpoint::copyDescriptor() {
  if (!enter())
    return -1;
  const int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
  leave();
  return copy;
}

bool Endpoint::enter() {
  size_t count = uses;
  while (count > 0 && !uses.compare_exchange_weak(count, count + 1))
    continue;
  if (checkOpen())
    return true;
  if (count > 0)
    leave();
  return false;
}

void Endpoint::leave() {
  if (--uses > 0)
    return;
  const SavedErrno saved;
  if (existingPort(false) != nullptr)
    noteOutput(descriptor, nullptr);
  ::close(descriptor);
}

bool Endpoint::shouldTryAgain(std::string_view who, ssize_t result) {
  const int cause = errno;
  endIfTerminated();
  if (result >= 0)
    return false;
  if (cause != EINTR)
    raiseFailure(who, cause);
  attendToSignals();
  return true;
}

bool Endpoint::waitAsUser(short event, Deadline deadline) {
  const size_t writers = event == POLLOUT ? 1 : 0;
  waitingWriters += writers;
  const bool hasWaited = wait(event, deadline);
  waitingWriters -= writers;
  return hasWaited;
}

ssize_t Endpoint::read(std::span<char> room, Deadline &deadline) {
  if (deadline == 0)
    deadline = startWaiting();
  return transfer(POLLIN, deadline, [&](int /*descriptor*/) { return readSome(room); });
}

/// A wait with no time still sends what the other side needs before it can answer.
bool Endpoint::hasInput() {
  if (!enter())
    return true;
  wait(POLLIN, now());
  const bool isReady = lispc::hasInput(descriptor);
  leave();
  return isReady;
}

bool Endpoint::write(std::string_view bytes) {
  Port &output = *existingPort(false);
  const bool isFlush = bytes.data() == output.buffer;
  for (Deadline deadline = startWaiting(); !bytes.empty();) {
    const ssize_t count =
        transfer(POLLOUT, deadline, [&](int /*descriptor*/) { return writeSome(bytes); });
    if (count >= 0) {
      bytes.remove_prefix(count);
      deadline = startWaiting();
    } else if (errno != EINTR) {
      return false;
    } else if (isFlush) {
      // The handler may add to the port, close it or exit, so the port must hold what is unsent.
      keepPending(output, bytes);
      attendToSignals();
      bytes = {output.buffer, std::exchange(output.position, 0)};
    } else {
      attendToSignals();
    }
  }
  return true;
}

/// Once one reader has used up its time, the others have had theirs too.
bool Endpoint::writeLast(std::string_view bytes) {
  constexpr int64_t second = 1'000'000'000;
  static std::atomic<Deadline> impatientUntil = 0;
  if (writeWithin(bytes, now() < impatientUntil ? 0 : millisecondsAtExit))
    return true;
  impatientUntil = now() + second;
  errno = ETIMEDOUT;
  return false;
}

/// False only if the reader is still there, and has taken nothing for so long.
bool Endpoint::writeWithin(std::string_view bytes, int milliseconds) {
  if (!enter())
    return true;
  pollfd request{.fd = descriptor, .events = POLLOUT};
  bool isStuck = false;
  while (!bytes.empty() && !isStuck) {
    const ssize_t count = writeSome(bytes);
    if (count < 0 && errno != EAGAIN)
      break;
    if (count < 0)
      isStuck = whileAway([&] { return poll(&request, 1, milliseconds); }) == 0;
    else
      bytes.remove_prefix(count);
  }
  leave();
  return !isStuck;
}

bool Endpoint::flushUnlessBusy() {
  Port *output = existingPort(false);
  if (output == nullptr || !hasPendingOutput(*output))
    return true;
  const Locked locked(output->lock, [&] { return waitingWriters > 0; });
  return locked.hasGivenUp || write({output->buffer, std::exchange(output->position, 0)});
}

bool Endpoint::flushSome() {
  Port *output = existingPort(false);
  if (output == nullptr || !hasPendingOutput(*output))
    return false;
  const Locked locked(output->lock, [] { return true; });
  if (locked.hasGivenUp || !enter())
    return false;
  const std::string_view pending(output->buffer, output->position);
  const ssize_t count = writeSome(pending);
  leave();
  // Any other failure is left for the next writer to meet.
  if (count < 0)
    return errno == EAGAIN;
  keepPending(*output, pending.substr(count));
  return output->position > 0;
}

void Endpoint::close() {
  if (isClosed.exchange(true))
    return;
  for (const bool isInput : {false, true})
    if (Port *port = existingPort(isInput))
      storeShared(port->isOpen, false);
  if (uses > 1)
    wakeUsers();
  leave();
}

} // namespace lispc
