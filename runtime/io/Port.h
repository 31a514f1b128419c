// Buffered ports on file descriptors and in memory. Textual ports hold UTF-8, so all hold bytes.
//
// In each function, `who` is the built-in that an error should name. A port that is in use must
// be locked: see lockOf.
#pragma once

#include "runtime/core/Threading.h"
#include "runtime/io/PortHooks.h"

namespace lispc {

/// What a port is good for, as a set of bits. The standard ports carry both text and bytes.
enum PortAbility : uint8_t { ReadsText = 1, ReadsBytes = 2, WritesText = 4, WritesBytes = 8 };

enum class Buffering : uint8_t { Full, ByLine, None };

/// Whether a thread waits for a port's input, with its lock in hand.
enum class ReaderState : uint8_t { None, Waiting, MustClose };

struct alignas(granuleBytes) Port : Object<ObjectKind::Port> {
  static constexpr int inMemory = -1;

  uint8_t abilities = 0;
  bool isOpen = true;
  Buffering buffering = Buffering::Full;
  /// Whether the descriptor has been read yet, and whether it has reported its end.
  bool hasStarted = false;
  bool hasEnded = false;
  /// Set by `read` when it meets #!fold-case.
  bool foldsCase = false;
  /// One of the three standard ports or a stand-in for one, whose descriptor is never closed.
  bool isStandard = false;
  ReaderState reader = ReaderState::None;
  int descriptor = inMemory;
  /// Input that is still unread lies from `position` to `filled`. Output that is still pending
  /// lies before `position`.
  char *buffer = nullptr;
  size_t position = 0;
  size_t filled = 0;
  size_t capacity = 0;
  /// A C string: the file's name, or null for a port in memory.
  const char *name = nullptr;
  SlowLock lock;
  /// Both are null for most ports.
  Device *device = nullptr;
  InputWatcher *watcher = nullptr;

  /// A port that both reads and writes counts as input, and buffers only that.
  bool isInput() const { return (abilities & (ReadsText | ReadsBytes)) != 0; }
  bool isStringPort() const { return descriptor == inMemory && abilities == ReadsText; }
  bool allows(PortAbility ability) const {
    return (abilities & ability) != 0 && loadShared(isOpen);
  }
  std::string_view unread() const { return {buffer + position, filled - position}; }
};

Value standardInputPort();
Value standardOutputPort();
Value standardErrorPort();

/// A library's host may put other streams in the place of the standard ports, for one call. Such a
/// stand-in is bound to its port among the thread's parameters. Any other port stands for itself.
Value standInFor(Value port);

/// Makes `port` its stand-in, and gives the lock of that.
inline SlowLock &lockOf(Value &port) {
  if (threading != nullptr)
    port = standInFor(port);
  return port.as<Port>().lock;
}

/// What becomes of an output file. Only Overwrite needs it to exist, and writes from its start.
enum class WriteMode : uint8_t { Replace, Append, Overwrite };

Value openFilePort(std::string_view who, Value path, PortAbility ability,
                   WriteMode mode = WriteMode::Replace);
/// A port that takes the descriptor over, and closes it at the latest when it is collected.
Port &adoptDescriptor(Port settings);
/// The port reads a copy of `bytes`.
Value openMemoryInputPort(std::string_view bytes, PortAbility ability);
Value openMemoryOutputPort(PortAbility ability);
void closePort(std::string_view who, Port &port);
/// Needs no lock. False unless a thread waits for the port's input.
bool leaveClosingToReader(Port &port);

[[noreturn, gnu::cold]] void raiseUnsuitablePort(std::string_view who, Value port,
                                                 PortAbility ability);

/// Raises an error unless `port` is an open port with the ability.
inline Port &checkPort(std::string_view who, Value port, PortAbility ability) {
  if (!port.is<Port>() || !port.as<Port>().allows(ability))
    raiseUnsuitablePort(who, port, ability);
  return port.as<Port>();
}

/// Adds to the unread bytes, and waits for input if it must. False at the end of the input.
bool readMore(std::string_view who, Port &port);

/// Free space after the unread bytes, for at least `count` more. It drops what has been read.
std::span<char> makeRoomForInput(Port &port, size_t count = 1);

/// Takes in that many bytes, which have been put into that space. Zero stands for the end.
void acceptInput(Port &port, size_t count);

/// Moves the descriptor of an input port back to the first unread byte, and forgets the buffer.
/// False if it cannot seek.
bool giveBackUnread(Port &port);

/// Whether a read would return without waiting. It checks and locks the port itself.
bool isReady(std::string_view who, Value port, PortAbility ability);

void skipByteOrderMark(std::string_view who, Port &port);

/// As checkPort, and steps over a byte-order mark at the start of a file.
inline Port &checkTextualInput(std::string_view who, Value port) {
  Port &input = checkPort(who, port, ReadsText);
  if (!input.hasStarted)
    skipByteOrderMark(who, input);
  return input;
}

/// The next byte of a port that has passed its check, or -1 at the end.
inline int peekByte(Value port, std::string_view who = "read") {
  Port &input = port.as<Port>();
  if (input.position == input.filled && !readMore(who, input))
    return -1;
  return static_cast<unsigned char>(input.buffer[input.position]);
}

inline int readByte(Value port, std::string_view who = "read") {
  const int byte = peekByte(port, who);
  if (byte >= 0)
    ++port.as<Port>().position;
  return byte;
}

/// Writes to a port that has passed its check.
void writeBytes(std::string_view who, Port &port, std::string_view bytes);

inline void writeByte(std::string_view who, Port &port, char byte) {
  if (port.position < port.capacity && port.buffering == Buffering::Full)
    port.buffer[port.position++] = byte;
  else
    writeBytes(who, port, {&byte, 1});
}

inline void writeText(Value port, std::string_view utf8, std::string_view who = "write") {
  writeBytes(who, checkPort(who, port, WritesText), utf8);
}

/// Needs no lock. It may miss what another thread is writing now.
[[clang::no_sanitize("thread")]] inline bool hasPendingOutput(const Port &port) {
  return port.position > 0;
}

void flushPort(std::string_view who, Port &port);

/// Makes flushAllPorts see this port in the place of any other for the descriptor. Null is for
/// none.
void noteOutput(size_t descriptor, Port *port);

/// Takes their locks, and neither raises nor allocates. False if a write failed, with its cause in
/// errno.
bool flushAllPorts();

} // namespace lispc
