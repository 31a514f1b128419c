#include "runtime/io/Port.h"

#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"
#include "runtime/core/Objects.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/core/Uninterruptible.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/FileNames.h"
#include "runtime/io/PortBuffer.h"

#include <gc/gc.h>

#include <algorithm>
#include <cerrno>
#include <fcntl.h>
#include <unistd.h>

namespace lispc {
namespace {

constexpr size_t firstMemoryBufferBytes = 64;

constinit Port standardInput{.abilities = ReadsText | ReadsBytes,
                             .isStandard = true,
                             .descriptor = STDIN_FILENO,
                             .name = "standard input"};
constinit Port standardError{.abilities = WritesText | WritesBytes,
                             .buffering = Buffering::None,
                             .isStandard = true,
                             .descriptor = STDERR_FILENO,
                             .name = "standard error"};
constinit Port standardOutput{.abilities = WritesText | WritesBytes,
                              .isStandard = true,
                              .descriptor = STDOUT_FILENO,
                              .name = "standard output"};

/// The open output files by descriptor, which must be flushed at exit. The collector does not scan
/// this list, so a port that the program no longer reaches can still be collected. It is
/// guarded by the heap lock, under which the collector closes such a port.
constinit std::vector<Port *> openOutputs;
std::atomic<size_t> openOutputCount = 0;

/// Why the output of a collected port could not be written, until flushAllPorts reports it.
std::atomic<int> lostOutputFailure = 0;

bool send(Port &port, std::string_view bytes) {
  return port.device != nullptr ? port.device->write(bytes)
                                : writeToDescriptor(port.descriptor, bytes);
}

/// Output that cannot be written is dropped, so that each failure is reported once.
bool tryFlush(Port &port) {
  if (port.descriptor == Port::inMemory)
    return true;
  return send(port, {port.buffer, std::exchange(port.position, 0)});
}

/// False if the bytes should go straight to the descriptor, with nothing pending before them.
bool makeRoomForOutput(std::string_view who, Port &port, size_t count) {
  if (port.descriptor == Port::inMemory) {
    const size_t capacity =
        std::max({firstMemoryBufferBytes, 2 * port.capacity, port.position + count});
    replaceBuffer(port, capacity, {port.buffer, port.position});
    return true;
  }
  if (port.isInput())
    giveBackUnread(port);
  if (port.buffering == Buffering::None || port.isInput())
    return false;
  if (port.buffer == nullptr) {
    replaceBuffer(port, fileBufferBytes, {});
    if (isatty(port.descriptor) != 0)
      port.buffering = Buffering::ByLine;
  }
  flushPort(who, port);
  checkStillOpen(who, port);
  return count <= port.capacity;
}

/// The open output with the lowest descriptor from this one on, or null.
Port *nextOutput(size_t descriptor) {
  if (openOutputCount == 0)
    return nullptr;
  const HeapLock lock;
  for (; descriptor < openOutputs.size(); ++descriptor)
    if (openOutputs[descriptor] != nullptr)
      return openOutputs[descriptor];
  return nullptr;
}

/// For a port with a descriptor. False if that fails, with the cause in errno.
bool tryClose(Port &port) {
  const bool isFlushed = port.isInput() || tryFlush(port);
  const Uninterruptible section;
  storeShared(port.isOpen, false);
  // The standard descriptors stay open: errors are reported on one, and the host may use them all.
  if (port.isStandard)
    return isFlushed;
  if (port.device != nullptr) {
    const SavedErrno saved;
    port.device->afterClosingPort();
    return isFlushed;
  }
  if (!port.isInput())
    noteOutput(port.descriptor, nullptr);
  return whilePaused([&] { return close(port.descriptor); }) == 0 && isFlushed;
}

void closeLostPort(void *object, void * /*data*/) {
  auto &port = *static_cast<Port *>(object);
  if (port.isOpen && !tryClose(port) && !port.isInput() && lostOutputFailure == 0)
    lostOutputFailure = errno;
}

std::string_view describeAbility(PortAbility ability) {
  switch (ability) {
  case ReadsText:
    return "an open textual input port";
  case ReadsBytes:
    return "an open binary input port";
  case WritesText:
    return "an open textual output port";
  case WritesBytes:
    break;
  }
  return "an open binary output port";
}

} // namespace

void raisePortError(std::string_view who, const Port &port) {
  const int cause = errno;
  endIfTerminated();
  if (port.device != nullptr)
    port.device->raiseFailure(who, cause);
  raiseFileError(who, cause, makeStringKeepingBytes(port.name));
}

void checkStillOpen(std::string_view who, const Port &port) {
  if (!loadShared(port.isOpen))
    raiseError(who, "the port has been closed meanwhile:", {Value::of(&port)});
}

void replaceBuffer(Port &port, size_t capacity, std::string_view contents) {
  char *buffer = static_cast<char *>(allocatePointerFree(capacity));
  std::ranges::copy(contents, buffer);
  storeShared(port.buffer, buffer);
  port.capacity = capacity;
}

Value standardInputPort() { return Value::of(&standardInput); }
Value standardOutputPort() { return Value::of(&standardOutput); }
Value standardErrorPort() { return Value::of(&standardError); }

Value standInFor(Value port) {
  if (!port.as<Port>().isStandard || ownsProcess())
    return port;
  for (const Value binding : ListElements(mutator->values.parameters))
    if (const Value standIn = cdr(binding); car(binding) == port && isTrue(standIn))
      return standIn;
  return port;
}

Value openFilePort(std::string_view who, Value path, PortAbility ability, WriteMode mode) {
  const int start = mode == WriteMode::Append ? O_APPEND : O_TRUNC;
  const int outputFlags = O_WRONLY | (mode == WriteMode::Overwrite ? 0 : O_CREAT | start);
  Port settings{.abilities = ability, .name = toFileName(who, path)};
  settings.descriptor = openDescriptor(settings.name, settings.isInput() ? O_RDONLY : outputFlags);
  if (settings.descriptor < 0)
    raisePortError(who, settings);
  const Port &port = adoptDescriptor(settings);
  endIfTerminated();
  return Value::of(&port);
}

Port &adoptDescriptor(Port settings) {
  Port &port = *create<Port>(settings);
  const CollectorLock lock;
  GC_register_finalizer(&port, closeLostPort, nullptr, nullptr, nullptr);
  if (!port.isInput())
    noteOutput(port.descriptor, &port);
  return port;
}

Value openMemoryInputPort(std::string_view bytes, PortAbility ability) {
  Port &port = *create<Port>(
      Port{.abilities = ability, .hasStarted = true, .hasEnded = true, .filled = bytes.size()});
  replaceBuffer(port, bytes.size(), bytes);
  return Value::of(&port);
}

Value openMemoryOutputPort(PortAbility ability) {
  return Value::of(create<Port>(Port{.abilities = ability}));
}

void closePort(std::string_view who, Port &port) {
  if (port.descriptor == Port::inMemory)
    storeShared(port.isOpen, false);
  else if (loadShared(port.isOpen) && !tryClose(port))
    raisePortError(who, port);
  endIfTerminated();
}

bool leaveClosingToReader(Port &port) {
  ReaderState state = ReaderState::Waiting;
  return std::atomic_ref(port.reader).compare_exchange_strong(state, ReaderState::MustClose) ||
         state == ReaderState::MustClose;
}

void raiseUnsuitablePort(std::string_view who, Value port, PortAbility ability) {
  raiseWrongType(who, describeAbility(ability), port);
}

void writeBytes(std::string_view who, Port &port, std::string_view bytes) {
  const bool fits = bytes.size() <= port.capacity - port.position && !port.isInput();
  if (!fits && !makeRoomForOutput(who, port, bytes.size())) {
    if (!send(port, bytes))
      raisePortError(who, port);
    return endIfTerminated();
  }
  std::ranges::copy(bytes, port.buffer + port.position);
  port.position += bytes.size();
  if (port.buffering == Buffering::ByLine && bytes.find('\n') != std::string_view::npos)
    flushPort(who, port);
}

void flushPort(std::string_view who, Port &port) {
  if (!tryFlush(port))
    raisePortError(who, port);
  endIfTerminated();
}

void noteOutput(size_t descriptor, Port *port) {
  const HeapLock lock;
  openOutputs.resize(std::max(openOutputs.size(), descriptor + 1));
  openOutputCount -= std::exchange(openOutputs[descriptor], port) != nullptr ? 1 : 0;
  openOutputCount += port != nullptr ? 1 : 0;
}

bool flushAllPorts() {
  int firstFailure = lostOutputFailure != 0 ? lostOutputFailure.exchange(0) : 0;
  const auto flush = [&](Port &port) {
    if (!hasPendingOutput(port))
      return;
    const Locked locked(static_cast<Lock &>(port.lock));
    const bool isWritten =
        port.device != nullptr
            ? port.device->writeLast({port.buffer, std::exchange(port.position, 0)})
            : tryFlush(port);
    if (!isWritten && firstFailure == 0)
      firstFailure = errno;
  };
  for (Port *port = nextOutput(0); port != nullptr; port = nextOutput(port->descriptor + 1))
    flush(*port);
  flush(standInFor(standardOutputPort()).as<Port>());
  if (firstFailure != 0)
    errno = firstFailure;
  return firstFailure == 0;
}

} // namespace lispc
