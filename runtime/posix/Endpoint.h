// One end of a socket or of a pipe, whose other end may keep it waiting for ever.
//
// No system call on it blocks. When one would, the endpoint waits in its own way, with a time-out
// or while it reads from other pipes, and then tries again. Any thread may close it at any time:
// the descriptor goes only with its last user, so that none can meet another file by that number.
#pragma once

#include "runtime/control/Error.h"
#include "runtime/io/Port.h"
#include "runtime/posix/Polling.h"

#include <cerrno>

namespace lispc {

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

  /// Repeats `call`, which takes the descriptor, until it need not wait for the event. It runs
  /// signal handlers that come meanwhile, and raises any failure.
  template <class Call> size_t transferOrRaise(std::string_view who, short event, Call call) {
    const Deadline deadline = startWaiting();
    ssize_t result = 0;
    do
      result = transfer(event, deadline, call);
    while (shouldTryAgain(who, result));
    return result;
  }

  ssize_t read(std::span<char> room, Deadline &deadline) override;
  bool hasInput() override;
  bool write(std::string_view bytes) override;
  bool writeLast(std::string_view bytes) override;

  /// Writes out the output port, unless another thread is waiting to write. False if that fails.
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
  /// Waits until the event may have come. False if that fails, as pollUntil does.
  virtual bool wait(short event, Deadline deadline) = 0;
  /// It has been closed while other threads were using it.
  virtual void wakeUsers() {}

  Port *existingPort(bool isInput) const { return loadShared(ports[isInput ? 1 : 0]); }

  /// These two fail with EBADF once it is closed.
  bool checkOpen();
  int copyDescriptor();

private:
  template <class Call> ssize_t transfer(short event, Deadline deadline, Call call) {
    while (enter()) {
      const ssize_t result = call(descriptor);
      const bool hasWaited = result < 0 && errno == EAGAIN && waitAsUser(event, deadline);
      leave();
      if (!hasWaited)
        return result;
    }
    return -1;
  }

  bool waitAsUser(short event, Deadline deadline);
  /// Between an `enter` that succeeds and its `leave`, the descriptor is valid.
  bool enter();
  void leave();
  bool shouldTryAgain(std::string_view who, ssize_t result);
  bool writeWithin(std::string_view bytes, int milliseconds);
  static void closeLost(void *object, void *data);

  /// Being open counts as a use.
  std::atomic<size_t> uses = 1;
  std::atomic<bool> isClosed = false;
  std::atomic<size_t> waitingWriters = 0;
  Port *ports[2]{};
};

} // namespace lispc
