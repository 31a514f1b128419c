// How the floors above ports extend them. Each is an object on the collected heap, and a program
// that makes none links none of their code.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <sys/types.h>

namespace lispc {

struct Port;

/// Owns the descriptor of a port, and does its transfers. A failure is in errno.
class Device {
public:
  /// Waits for some bytes, or gives zero at the end. Fails with EINTR if a signal handler waits.
  /// `deadline` is zero at first, and keeps a time-out running through such failures.
  virtual ssize_t read(std::span<char> room, int64_t &deadline) = 0;
  /// Whether that would not wait.
  virtual bool hasInput() = 0;
  /// It runs signal handlers while it waits, which may use the port.
  virtual bool write(std::string_view bytes) = 0;
  /// For the end of the program. It allocates nothing, and fails if the reader is stuck.
  virtual bool writeLast(std::string_view bytes) = 0;
  virtual void afterClosingPort() = 0;
  /// A new descriptor for another program to use, or -1.
  virtual int handOver() = 0;
  [[noreturn]] virtual void raiseFailure(std::string_view who, int cause) = 0;

protected:
  ~Device() = default;
};

/// Sees the bytes that pass through the buffer of an input port.
class InputWatcher {
public:
  /// That many have arrived behind the unread ones, or none at the end. It must add them to those.
  virtual void takeIn(Port &port, size_t count) = 0;
  /// The bytes before the port's position are about to go.
  virtual void beforeDropping(const Port &port) = 0;

protected:
  ~InputWatcher() = default;
};

} // namespace lispc
