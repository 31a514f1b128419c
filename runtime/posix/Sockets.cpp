// A connected socket stays blocking, as a program that inherits it expects, and each transfer asks
// not to wait. None raises SIGPIPE, so a client that leaves is an error and not the server's end.
#include "runtime/io/Descriptors.h"
#include "runtime/io/FileNames.h"
#include "runtime/posix/Addresses.h"
#include "runtime/posix/Endpoint.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Bytes.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>

namespace lispc::primitives {
namespace {

constexpr int sendFlags = MSG_DONTWAIT | MSG_NOSIGNAL;
/// No datagram is longer, and a stream may give less than was asked for.
constexpr size_t mostBytesAtOnce = size_t{64} << 10;

void setOption(int descriptor, int level, int option, int value) {
  setsockopt(descriptor, level, option, &value, sizeof value);
}

class Socket final : public Endpoint {
public:
  /// Ports gather small writes already, so the system need not hold any back.
  Socket(int descriptor, const char *name) : Endpoint(descriptor, name) {
    setOption(descriptor, IPPROTO_TCP, TCP_NODELAY, 1);
  }

  /// For a call that never waits.
  template <class Call> void control(Value who, Call call) {
    transferOrRaise(symbolName(who), 0, call);
  }

  void flush(Value who) {
    if (!flushUnlessBusy())
      raiseFailure(symbolName(who), errno);
  }

  void afterClosingPort() override {}

  int handOver() override { return copyDescriptor(); }

  [[noreturn]] void raiseFailure(std::string_view who, int cause) override {
    raiseSystemError(who, cause, makeList({makeStringKeepingBytes(name)}), ErrorCategory::General,
                     cause == EBADF ? "the socket is closed:" : "");
  }

  /// In nanoseconds, or #f.
  Slot timeout = falseValue;

private:
  /// A socket that has been shut down by `close` reports its end, which would pass for the peer's.
  ssize_t readSome(std::span<char> room) override {
    const ssize_t count = recv(descriptor, room.data(), room.size(), MSG_DONTWAIT);
    return count == 0 && !checkOpen() ? -1 : count;
  }

  ssize_t writeSome(std::string_view bytes) override {
    return send(descriptor, bytes.data(), bytes.size(), sendFlags);
  }

  Deadline startWaiting() override { return deadlineAfter(timeout); }

  /// A request must have left before its answer can come.
  bool wait(short event, Deadline deadline) override {
    pollfd request{.fd = descriptor,
                   .events = static_cast<short>(event | (flushSome() ? POLLOUT : 0))};
    return pollUntil({&request, 1}, deadline) >= 0;
  }

  void wakeUsers() override { shutdown(descriptor, SHUT_RDWR); }
};

Socket &socketOf(Value handle) { return Handle<Socket>::targetOf(handle); }

/// Asks how a connection is getting on, by trying again.
int continueConnecting(int descriptor, SocketAddress &address) {
  if (connect(descriptor, address.data(), address.size) == 0 || errno == EISCONN)
    return 0;
  if (errno == EINPROGRESS || errno == EALREADY)
    errno = EAGAIN;
  return -1;
}

/// As `recvfrom`, into a pair of the bytes and their sender. Its large frame is gone before a wait.
[[gnu::noinline]] ssize_t receiveMessage(int descriptor, size_t size, int flags, Value &message) {
  char room[mostBytesAtOnce];
  SocketAddress sender;
  const ssize_t count = recvfrom(descriptor, room, std::min(size, sizeof room),
                                 flags | MSG_DONTWAIT, sender.data(), &sender.size);
  if (count >= 0)
    message = cons(toBytevector({room, std::min<size_t>(count, sizeof room)}),
                   sender.size > 0 ? sender.toBytevector() : falseValue);
  return count;
}

} // namespace

Value openSocket(Value who, Value name, Value family, Value type, Value protocol) {
  const char *text = toCString(symbolName(who), name);
  const int descriptor = makeDescriptor([=] {
    return socket(toIndex(family), toIndex(type) | SOCK_CLOEXEC | SOCK_NONBLOCK, toIndex(protocol));
  });
  if (const int cause = errno; descriptor < 0)
    raiseSystemError(symbolName(who), cause, makeList({name}));
  return Handle<Socket>::to(*create<Socket>(descriptor, text));
}

Value setSocketTimeout(Value socket, Value nanoseconds) {
  socketOf(socket).timeout = nanoseconds;
  return unspecified;
}

Value connectSocket(Value who, Value socket, Value bytes) {
  SocketAddress address(bytes);
  socketOf(socket).transferOrRaise(symbolName(who), POLLOUT, [&](int descriptor) {
    const int outcome = continueConnecting(descriptor, address);
    if (outcome == 0)
      fcntl(descriptor, F_SETFL, 0);
    return outcome;
  });
  return unspecified;
}

Value serveOnSocket(Value who, Value socket, Value bytes) {
  SocketAddress address(bytes);
  socketOf(socket).control(who, [&](int descriptor) {
    int type = 0;
    socklen_t size = sizeof type;
    getsockopt(descriptor, SOL_SOCKET, SO_TYPE, &type, &size);
    // A server that starts again need not wait for its old connections to expire.
    setOption(descriptor, SOL_SOCKET, SO_REUSEADDR, type == SOCK_STREAM ? 1 : 0);
    setOption(descriptor, IPPROTO_IPV6, IPV6_V6ONLY, 0);
    if (bind(descriptor, address.data(), address.size) != 0)
      return -1;
    return type == SOCK_STREAM ? listen(descriptor, SOMAXCONN) : 0;
  });
  return unspecified;
}

Value acceptConnection(Value who, Value listener) {
  SocketAddress peer;
  Socket *accepted = nullptr;
  socketOf(listener).transferOrRaise(symbolName(who), POLLIN, [&](int descriptor) {
    const int fresh =
        makeDescriptor([&] { return accept4(descriptor, peer.data(), &peer.size, SOCK_CLOEXEC); });
    if (fresh >= 0)
      accepted = create<Socket>(fresh, copyToHeap(peer.toText()).data());
    else if (errno == ECONNABORTED) // That client has given up, and another may come.
      errno = EAGAIN;
    else if (!socketOf(listener).isOpen())
      errno = EBADF;
    return fresh;
  });
  return Handle<Socket>::to(*accepted);
}

Value socketAddress(Value who, Value socket, Value isRemote) {
  SocketAddress address;
  socketOf(socket).control(who, [&](int descriptor) {
    return (isTrue(isRemote) ? getpeername : getsockname)(descriptor, address.data(),
                                                          &address.size);
  });
  return address.toBytevector();
}

Value socketSend(Value who, Value socket, Value bytevector, Value flags, Value destination) {
  SocketAddress address = isTrue(destination) ? SocketAddress(destination) : SocketAddress();
  socketOf(socket).flush(who);
  std::string_view bytes = bytesOf(bytevector);
  do {
    bytes.remove_prefix(
        socketOf(socket).transferOrRaise(symbolName(who), POLLOUT, [&](int descriptor) {
          return sendto(descriptor, bytes.data(), bytes.size(), toIndex(flags) | sendFlags,
                        isTrue(destination) ? address.data() : nullptr,
                        isTrue(destination) ? address.size : 0);
        }));
  } while (!bytes.empty());
  keepAlive(bytevector);
  return unspecified;
}

Value socketReceive(Value who, Value socket, Value size, Value flags) {
  Value message = falseValue;
  const short event = (toIndex(flags) & MSG_OOB) != 0 ? POLLPRI : POLLIN;
  const size_t count =
      socketOf(socket).transferOrRaise(symbolName(who), event, [&](int descriptor) {
        return receiveMessage(descriptor, toIndex(size), toIndex(flags), message);
      });
  if (count == 0 && !socketOf(socket).isOpen())
    socketOf(socket).raiseFailure(symbolName(who), EBADF);
  return message;
}

Value socketPort(Value socket, Value isInput) {
  return Value::of(&socketOf(socket).port(isTrue(isInput)));
}

Value shutDownSocket(Value who, Value socket, Value how) {
  if (toIndex(how) != SHUT_RD)
    socketOf(socket).flush(who);
  socketOf(socket).control(who, [=](int descriptor) { return shutdown(descriptor, toIndex(how)); });
  return unspecified;
}

Value closeSocket(Value who, Value socket) {
  const int cause = !socketOf(socket).isOpen() || socketOf(socket).flushUnlessBusy() ? 0 : errno;
  socketOf(socket).close();
  endIfTerminated();
  if (cause != 0)
    socketOf(socket).raiseFailure(symbolName(who), cause);
  return unspecified;
}

} // namespace lispc::primitives
