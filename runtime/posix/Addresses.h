// The addresses of sockets.
#pragma once

#include "runtime/core/Value.h"

#include <string>
#include <sys/socket.h>

namespace lispc {

/// A copy outside the heap, which a system call may read or fill.
struct SocketAddress {
  SocketAddress() = default;
  explicit SocketAddress(Value bytevector);

  sockaddr *data() { return reinterpret_cast<sockaddr *>(&storage); }
  Value toBytevector() const;
  /// As in 127.0.0.1:80 or [::1]:80.
  std::string toText() const;

  sockaddr_storage storage{};
  socklen_t size = sizeof storage;
};

} // namespace lispc
