#include "runtime/posix/Addresses.h"

#include "runtime/io/Descriptors.h"
#include "runtime/io/FileNames.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Bytes.h"

#include <arpa/inet.h>
#include <cerrno>
#include <netdb.h>

namespace lispc {
namespace {

struct HostAndPort {
  std::string host;
  uint16_t port;
};

/// A client that reaches a socket of both families by IPv4 is shown as such.
HostAndPort split(const sockaddr_storage &storage) {
  char host[INET6_ADDRSTRLEN] = "";
  if (storage.ss_family == AF_INET) {
    const auto &address = reinterpret_cast<const sockaddr_in &>(storage);
    inet_ntop(AF_INET, &address.sin_addr, host, sizeof host);
    return {host, ntohs(address.sin_port)};
  }
  const auto &address = reinterpret_cast<const sockaddr_in6 &>(storage);
  if (IN6_IS_ADDR_V4MAPPED(&address.sin6_addr))
    inet_ntop(AF_INET, &address.sin6_addr.s6_addr32[3], host, sizeof host);
  else
    inet_ntop(AF_INET6, &address.sin6_addr, host, sizeof host);
  return {host, ntohs(address.sin6_port)};
}

/// The resolver has its own numbers for errors. Each gets the nearest value of errno.
[[noreturn]] void raiseLookUpError(std::string_view who, int outcome, int cause, Value irritants) {
  if (outcome == EAI_SYSTEM || cause == EMFILE)
    raiseSystemError(who, cause, irritants);
  raiseSystemError(who, outcome == EAI_AGAIN ? EAGAIN : ENOENT, irritants, ErrorCategory::General,
                   copyToHeap(std::string(gai_strerror(outcome)) + ':'));
}

} // namespace

SocketAddress::SocketAddress(Value bytevector)
    : size(bytesOf(bytevector).copy(reinterpret_cast<char *>(&storage), sizeof storage)) {}

Value SocketAddress::toBytevector() const {
  return lispc::toBytevector({reinterpret_cast<const char *>(&storage), size});
}

std::string SocketAddress::toText() const {
  const auto [host, port] = split(storage);
  return (host.find(':') != std::string::npos ? "[" + host + "]" : host) + ":" +
         std::to_string(port);
}

namespace primitives {

Value resolveAddress(Value who, Value host, Value service, Value family, Value type, Value flags) {
  const char *hostName = isTrue(host) ? toCString(symbolName(who), host) : nullptr;
  const char *serviceName = toCString(symbolName(who), service);
  const addrinfo wishes{.ai_flags = static_cast<int>(toIndex(flags)),
                        .ai_family = static_cast<int>(toIndex(family)),
                        .ai_socktype = static_cast<int>(toIndex(type))};
  addrinfo *found = nullptr;
  // The resolver's own errors are negative, and errno tells whether it ran out of descriptors.
  const int outcome = makeDescriptor([&] {
    errno = 0;
    return whileAway([&] { return getaddrinfo(hostName, serviceName, &wishes, &found); });
  });
  const int cause = errno;
  ListBuilder addresses;
  for (const addrinfo *entry = found; entry != nullptr; entry = entry->ai_next)
    addresses.append(toBytevector({reinterpret_cast<char *>(entry->ai_addr), entry->ai_addrlen}));
  freeaddrinfo(found);
  endIfTerminated();
  if (outcome != 0)
    raiseLookUpError(symbolName(who), outcome, cause,
                     makeList({isTrue(host) && outcome != EAI_SERVICE ? host : service}));
  return addresses.finish();
}

Value describeAddress(Value bytevector) {
  const SocketAddress address(bytevector);
  const auto [host, port] = split(address.storage);
  return makeList({fixnum(address.storage.ss_family), makeString(host), fixnum(port)});
}

} // namespace primitives
} // namespace lispc
