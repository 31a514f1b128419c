// One end of a socket or of a pipe, whose other end may keep it waiting for ever.
//
// No system call on it blocks. When one would, the endpoint waits in its own way, with a time-out
// or while it reads from other pipes, and then tries again. Any thread may close it at any time:
// the descriptor goes only with its last user, so that none can meet another file by that number.
#pragma once

#include "runtime/control/Error.h"
#include "runtime/io/Port.h"
#include "runtime/threads/Futex.h"

#include <cerrno>
#include <poll.h>

namespace lispc {

/// Whether a wait ends, with EINTR, when a signal handler has to run.
enum class OnSignal : uint8_t { Stop, GoOn };

/// As `poll`, but it may return zero early. It fails with ETIMEDOUT once the deadline has come.
int pollUntil(std::span<pollfd> requests, Deadline deadline, OnSignal onSignal);

/// The time after so many nanoseconds, or `never` for #f.
Deadline deadlineAfter(Value nanoseconds);

/// How Lisp code holds an object that has virtual functions.
template <class Target> struct Handle : Opaque {
  static Value to(Target &target) { return Value::of<Opaque>(create<Handle>(Opaque{}, &target)); }
  static Target &targetOf(Value handle) { return *handle.as<Handle>().target; }

  Target *target;
};

class Endpoint : public Device {
public:
  /// It must be on the collected heap, where it closes the descriptor if it is lost.
  Endpoint(int descriptor, const char *name);

  /// An open port for text and bytes. There is one in each direction.
  Port &port(bool isInput);

  /// Repeats `call`, which takes the descriptor, until it need not wait for the event.
  template <class Call> ssize_t transfer(short event, OnSignal onSignal, Call call) {
    for (const Deadline deadline = startWaiting(); enter(); endIfTerminated()) {
      const ssize_t result = call(descriptor);
      const bool hasWaited = result < 0 && errno == EAGAIN && wait(event, deadline, onSignal);
      leave();
      if (!hasWaited)
        return result;
    }
    return -1;
  }

  /// The same, but it runs signal handlers that come meanwhile, and raises any failure.
  template <class Call> size_t transferOrRaise(std::string_view who, short event, Call call) {
    ssize_t result = 0;
    do
      result = transfer(event, OnSignal::Stop, call);
    while (shouldTryAgain(who, result));
    return result;
  }

  ssize_t read(std::span<char> room) override;
  bool write(std::string_view bytes) override;
  void writeLast(std::string_view bytes) override;

  /// Writes out the output port, unless another thread is using it. False if that fails.
  bool flushUnlessBusy();

  /// Writes as much of that as it can without waiting. True if the rest waits for room.
  bool flushSome();

  /// Closes it, with its ports. What those have not written is lost.
  void close();

  bool isOpen() const { return !isClosed; }

  const int descriptor;
  const char *const name;

protected:
  ~Endpoint() = default;

  /// Neither may block.
  virtual ssize_t readSome(std::span<char> room) = 0;
  virtual ssize_t writeSome(std::string_view bytes) = 0;
  /// The deadline of a transfer that starts now.
  virtual Deadline startWaiting() = 0;
  /// Waits until the event may have come. False if that fails.
  virtual bool wait(short event, Deadline deadline, OnSignal onSignal) = 0;
  /// It has been closed while other threads were using it.
  virtual void wakeUsers() {}

  Port *existingPort(bool isInput) const { return loadShared(ports[isInput ? 1 : 0]); }

  /// These two fail with EBADF once it is closed.
  bool checkOpen();
  int copyDescriptor();

private:
  /// Between an `enter` that succeeds and its `leave`, the descriptor is valid.
  bool enter();
  void leave();
  bool shouldTryAgain(std::string_view who, ssize_t result);
  void writeWithin(std::string_view bytes, int64_t patience);
  static void closeLost(void *object, void *data);

  /// Being open counts as a use.
  std::atomic<size_t> uses = 1;
  std::atomic<bool> isClosed = false;
  Port *ports[2]{};
};

} // namespace lispc
