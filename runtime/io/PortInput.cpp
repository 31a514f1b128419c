// Filling the buffer of an input port.
#include "runtime/control/Error.h"
#include "runtime/core/Utf8.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/Interruption.h"
#include "runtime/io/PortBuffer.h"

#include <algorithm>
#include <cerrno>
#include <unistd.h>

namespace lispc {
namespace {

void dropReadInput(Port &port) {
  if (port.position == 0)
    return;
  if (port.watcher != nullptr)
    port.watcher->beforeDropping(port);
  std::ranges::copy(port.unread(), port.buffer);
  port.filled -= std::exchange(port.position, 0);
}

/// Does not return if another thread closes the port meanwhile.
template <class Wait> auto waitAsReader(std::string_view who, Port &port, Wait wait) {
  storeShared(port.reader, ReaderState::Waiting);
  const auto result = wait();
  if (std::atomic_ref(port.reader).exchange(ReaderState::None) == ReaderState::MustClose) {
    closePort(who, port);
    raiseError(who, "another thread has closed the port:", {Value::of(&port)});
  }
  return result;
}

/// As the system's `read`. It fails with EINTR if a signal handler waits to run.
ssize_t receive(Port &port, std::span<char> room, int64_t &deadline) {
  if (port.device != nullptr)
    return port.device->read(room, deadline);
  if (attendToSignals != nullptr && !waitForInputOrSignal(port.descriptor))
    return -1;
  return readFromDescriptor(port.descriptor, room.data(),
                            port.buffering == Buffering::None ? 1 : room.size());
}

/// A prompt must show before the wait for its answer.
void showPrompt(std::string_view who) {
  Value output = standardOutputPort();
  const Locked locked(lockOf(output));
  flushPort(who, output.as<Port>());
}

void attendDuringRead(std::string_view who, const Port &port) {
  attendToSignals();
  checkStillOpen(who, port);
}

} // namespace

bool readMore(std::string_view who, Port &port) {
  if (port.hasEnded)
    return false;
  if (port.isStandard)
    showPrompt(who);
  const size_t unreadBefore = port.unread().size();
  int64_t deadline = 0;
  // A signal handler may use the port too, and a watcher may hold back part of a character.
  while (port.unread().size() <= unreadBefore && !port.hasEnded) {
    const std::span<char> room = makeRoomForInput(port);
    const ssize_t count = waitAsReader(who, port, [&] { return receive(port, room, deadline); });
    if (count >= 0)
      acceptInput(port, count);
    else if (errno == EINTR)
      attendDuringRead(who, port);
    else
      raisePortError(who, port);
    endIfTerminated();
  }
  return port.unread().size() > unreadBefore;
}

std::span<char> makeRoomForInput(Port &port, size_t count) {
  dropReadInput(port);
  if (port.capacity - port.filled < count)
    replaceBuffer(port, std::max({fileBufferBytes, 2 * port.capacity, port.filled + count}),
                  port.unread());
  return {port.buffer + port.filled, port.capacity - port.filled};
}

void acceptInput(Port &port, size_t count) {
  port.hasStarted = true;
  port.hasEnded = count == 0;
  if (port.watcher != nullptr)
    port.watcher->takeIn(port, count);
  else
    port.filled += count;
}

bool giveBackUnread(Port &port) {
  const auto count = static_cast<off_t>(port.unread().size());
  if (count > 0 && lseek(port.descriptor, -count, SEEK_CUR) < 0)
    return false;
  port.filled = port.position;
  port.hasEnded = false;
  return true;
}

bool isReady(std::string_view who, Value port, PortAbility ability) {
  Lock &lock = lockOf(port);
  const Port &input = port.as<Port>();
  const Locked locked(lock, [&] { return loadShared(input.reader) != ReaderState::None; });
  if (locked.hasGivenUp)
    return false;
  checkPort(who, port, ability);
  return input.position < input.filled || input.hasEnded ||
         (input.device != nullptr ? input.device->hasInput() : hasInput(input.descriptor));
}

void skipByteOrderMark(std::string_view who, Port &port) {
  while (port.unread().size() < byteOrderMark.size() && byteOrderMark.starts_with(port.unread()))
    if (!readMore(who, port))
      return;
  if (port.unread().starts_with(byteOrderMark))
    port.position += byteOrderMark.size();
}

} // namespace lispc
