#include "runtime/posix/Endpoint.h"

#include "runtime/core/SavedErrno.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/Interruption.h"

#include <gc/gc.h>

#include <fcntl.h>
#include <unistd.h>

namespace lispc {
namespace {

constexpr int64_t nanosecondsPerSecond = 1'000'000'000;
/// How long the end of the program waits for a reader who takes nothing.
constexpr int64_t patienceAtExit = 5 * nanosecondsPerSecond;

bool atOnce() { return true; }

} // namespace

int pollUntil(std::span<pollfd> requests, Deadline deadline, OnSignal onSignal) {
  const int64_t left = std::max<int64_t>(deadline - now(), 0);
  const timespec longest{left / nanosecondsPerSecond, left % nanosecondsPerSecond};
  const timespec *limit = deadline != never ? &longest : nullptr;
  int count = 0;
  if (onSignal == OnSignal::Stop && attendToSignals != nullptr)
    count = pollUnlessSignalled(requests, limit);
  else if (count =
               whileAway([&] { return ppoll(requests.data(), requests.size(), limit, nullptr); });
           count < 0 && errno == EINTR)
    count = 0;
  if (count != 0 || left > 0)
    return count;
  errno = ETIMEDOUT;
  return -1;
}

Deadline deadlineAfter(Value nanoseconds) {
  return isTrue(nanoseconds) ? now() + fixnumValue(nanoseconds) : never;
}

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
  const auto abilities = isInput ? ReadsText | ReadsBytes : WritesText | WritesBytes;
  Port *fresh = create<Port>(Port{.abilities = static_cast<uint8_t>(abilities),
                                  .hasStarted = true,
                                  .descriptor = descriptor,
                                  .name = name,
                                  .device = this});
  const HeapLock lock;
  if (Port *existing = existingPort(isInput); existing != nullptr && loadShared(existing->isOpen))
    return *existing;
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

ssize_t Endpoint::read(std::span<char> room) {
  return transfer(POLLIN, OnSignal::Stop, [&](int /*descriptor*/) { return readSome(room); });
}

bool Endpoint::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count =
        transfer(POLLOUT, OnSignal::GoOn, [&](int /*descriptor*/) { return writeSome(bytes); });
    if (count < 0)
      return false;
    bytes.remove_prefix(count);
  }
  return true;
}

void Endpoint::writeLast(std::string_view bytes) { writeWithin(bytes, patienceAtExit); }

void Endpoint::writeWithin(std::string_view bytes, int64_t patience) {
  if (!enter())
    return;
  pollfd request{.fd = descriptor, .events = POLLOUT};
  for (Deadline deadline = now() + patience; !bytes.empty();) {
    const ssize_t count = writeSome(bytes);
    if (count < 0 && (errno != EAGAIN || now() >= deadline))
      break;
    if (count < 0)
      pollUntil({&request, 1}, deadline, OnSignal::GoOn);
    else
      bytes.remove_prefix(count);
  }
  leave();
}

bool Endpoint::flushUnlessBusy() {
  Port *output = existingPort(false);
  if (output == nullptr || !hasPendingOutput(*output))
    return true;
  const Locked locked(output->lock, atOnce);
  return locked.hasGivenUp || write({output->buffer, std::exchange(output->position, 0)});
}

bool Endpoint::flushSome() {
  Port *output = existingPort(false);
  if (output == nullptr || !hasPendingOutput(*output))
    return false;
  const Locked locked(output->lock, atOnce);
  if (locked.hasGivenUp || !enter())
    return false;
  const std::string_view pending(output->buffer, output->position);
  const ssize_t count = writeSome(pending);
  leave();
  // Any other failure is left for the next writer to meet.
  if (count < 0)
    return errno == EAGAIN;
  output->position = std::ranges::copy(pending.substr(count), output->buffer).out - output->buffer;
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
