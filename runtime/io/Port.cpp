#include "runtime/io/Port.h"

#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"
#include "runtime/core/Objects.h"
#include "runtime/core/Uninterruptible.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/FileNames.h"
#include "runtime/io/Interruption.h"

#include <gc/gc.h>

#include <algorithm>
#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lispc {
namespace {

/// Writing and reading 200 MB took a quarter longer with 4 KiB, and a sixth less with 256 KiB,
/// which each open file would then hold.
constexpr size_t fileBufferBytes = size_t{32} << 10;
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

[[noreturn]] void raisePortError(std::string_view who, const Port &port) {
  const int cause = errno;
  raiseFileError(who, cause, makeStringKeepingBytes(port.name));
}

/// Output that cannot be written is dropped, so that each failure is reported once.
bool tryFlush(Port &port) {
  if (port.descriptor == Port::inMemory)
    return true;
  return writeToDescriptor(port.descriptor, {port.buffer, std::exchange(port.position, 0)});
}

void replaceBuffer(Port &port, size_t capacity, std::string_view contents) {
  char *buffer = static_cast<char *>(allocatePointerFree(capacity));
  std::ranges::copy(contents, buffer);
  storeShared(port.buffer, buffer);
  port.capacity = capacity;
}

/// Moves the unread bytes to the front of the buffer. If they fill it, they move to a larger one.
void makeRoomForInput(Port &port) {
  const std::string_view unread = port.unread();
  if (unread.size() == port.capacity)
    replaceBuffer(port, std::max(fileBufferBytes, 2 * port.capacity), unread);
  else if (port.position > 0)
    std::ranges::copy(unread, port.buffer);
  port.position = 0;
  port.filled = unread.size();
}

/// False if the bytes should go straight to the descriptor, with nothing pending before them.
bool makeRoomForOutput(std::string_view who, Port &port, size_t count) {
  if (port.descriptor == Port::inMemory) {
    const size_t capacity =
        std::max({firstMemoryBufferBytes, 2 * port.capacity, port.position + count});
    replaceBuffer(port, capacity, {port.buffer, port.position});
    return true;
  }
  if (port.buffering == Buffering::None)
    return false;
  if (port.buffer == nullptr) {
    replaceBuffer(port, fileBufferBytes, {});
    if (isatty(port.descriptor) != 0)
      port.buffering = Buffering::ByLine;
  }
  flushPort(who, port);
  return count <= port.capacity;
}

/// Null stands for one that is closed.
void noteOutput(size_t descriptor, Port *port) {
  const HeapLock lock;
  openOutputs.resize(std::max(openOutputs.size(), descriptor + 1));
  openOutputs[descriptor] = port;
  openOutputCount += port != nullptr ? 1 : -1;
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
  if (!port.isInput())
    noteOutput(port.descriptor, nullptr);
  return whilePaused([&] { return close(port.descriptor); }) == 0 && isFlushed;
}

void closeLostPort(void *object, void * /*data*/) {
  auto &port = *static_cast<Port *>(object);
  if (port.isOpen && !tryClose(port) && !port.isInput() && lostOutputFailure == 0)
    lostOutputFailure = errno;
}

void closeWhenLost(Port &port) {
  const CollectorLock lock;
  GC_register_finalizer(&port, closeLostPort, nullptr, nullptr, nullptr);
  if (!port.isInput())
    noteOutput(port.descriptor, &port);
}

int openDescriptor(const char *path, int flags) {
  constexpr mode_t readAndWriteForAll = 0666;
  const auto openIt = [=] { return open(path, flags | O_CLOEXEC, readAndWriteForAll); };
  const int descriptor = whileAway(openIt);
  return descriptor >= 0 || !reclaimDescriptors() ? descriptor : whileAway(openIt);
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

/// True if a signal handler has used the port itself, and left more input in its buffer.
bool attendDuringRead(std::string_view who, Port &port) {
  const size_t unreadBefore = port.unread().size();
  attendToSignals();
  if (!port.isOpen)
    raiseError(who, "a signal handler has closed the port:", {Value::of(&port)});
  return port.unread().size() > unreadBefore;
}

bool isDirectory(int descriptor) {
  struct stat status{};
  return fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode);
}

/// A prompt must show before the wait for its answer.
void showPrompt(std::string_view who) {
  Value output = standardOutputPort();
  const Locked locked(lockOf(output));
  flushPort(who, output.as<Port>());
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
  Port &port = *create<Port>(Port{.abilities = ability, .name = toFileName(who, path)});
  port.descriptor = openDescriptor(port.name, port.isInput() ? O_RDONLY : outputFlags);
  if (port.descriptor < 0) {
    endIfTerminated();
    raisePortError(who, port);
  }
  if (isDirectory(port.descriptor)) {
    close(port.descriptor);
    raiseFileError(who, EISDIR, path);
  }
  closeWhenLost(port);
  endIfTerminated();
  return Value::of(&port);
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
  else if (port.isOpen && !tryClose(port))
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

bool readMore(std::string_view who, Port &port) {
  if (port.hasEnded)
    return false;
  if (port.isStandard)
    showPrompt(who);
  while (attendToSignals != nullptr &&
         !waitAsReader(who, port, [&] { return waitForInputOrSignal(port.descriptor); }))
    if (attendDuringRead(who, port))
      return true;
  makeRoomForInput(port);
  const ssize_t count = waitAsReader(who, port, [&] {
    return readFromDescriptor(port.descriptor, port.buffer + port.filled,
                              port.capacity - port.filled);
  });
  if (count < 0)
    raisePortError(who, port);
  port.filled += count;
  port.hasStarted = true;
  port.hasEnded = count == 0;
  endIfTerminated();
  return count > 0;
}

bool isReady(std::string_view who, Value port, PortAbility ability) {
  Lock &lock = lockOf(port);
  const Port &input = port.as<Port>();
  const Locked locked(lock, [&] { return loadShared(input.reader) != ReaderState::None; });
  if (locked.hasGivenUp)
    return false;
  checkPort(who, port, ability);
  return input.position < input.filled || input.hasEnded || hasInput(input.descriptor);
}

void skipByteOrderMark(std::string_view who, Port &port) {
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  while (port.unread().size() < mark.size() && mark.starts_with(port.unread()))
    if (!readMore(who, port))
      return;
  if (port.unread().starts_with(mark))
    port.position += mark.size();
}

void writeBytes(std::string_view who, Port &port, std::string_view bytes) {
  if (bytes.size() > port.capacity - port.position && !makeRoomForOutput(who, port, bytes.size())) {
    if (!writeToDescriptor(port.descriptor, bytes))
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

bool flushAllPorts() {
  int firstFailure = lostOutputFailure != 0 ? lostOutputFailure.exchange(0) : 0;
  const auto flush = [&](Port &port) {
    if (!hasPendingOutput(port))
      return;
    const Locked locked(static_cast<Lock &>(port.lock));
    if (!tryFlush(port) && firstFailure == 0)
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
