#include "runtime/io/Descriptors.h"

#include "runtime/control/Failure.h"
#include "runtime/core/Override.h"
#include "runtime/core/Threading.h"
#include "runtime/io/Interruption.h"

#include <gc/gc.h>

#include <cerrno>
#include <csignal>
#include <poll.h>
#include <unistd.h>

namespace lispc {
namespace {

constexpr int waitForever = -1;

bool waitUntilReady(int descriptor, short event, int milliseconds) {
  pollfd request{.fd = descriptor, .events = event};
  return poll(&request, 1, milliseconds) > 0;
}

/// After a failed transfer: whether to try again.
bool shouldRetry(int descriptor, short event) {
  if (errno != EAGAIN)
    return errno == EINTR;
  whileAway([=] { return waitUntilReady(descriptor, event, waitForever); });
  return true;
}

} // namespace

bool writeToDescriptor(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = whileAway([&] {
      const Override writing(isWriting, true);
      return write(descriptor, bytes.data(), bytes.size());
    });
    if (count >= 0)
      bytes.remove_prefix(count);
    else if (errno == EPIPE && ownsProcess()) // SIGPIPE is ignored: end as it would end us.
      _exit(128 + SIGPIPE);
    else if (!shouldRetry(descriptor, POLLOUT))
      return false;
  }
  return true;
}

ssize_t readFromDescriptor(int descriptor, char *buffer, size_t size) {
  ssize_t count = 0;
  do {
    count = whileAway([&] { return read(descriptor, buffer, size); });
  } while (count < 0 && shouldRetry(descriptor, POLLIN));
  return count;
}

bool hasInput(int descriptor) { return waitUntilReady(descriptor, POLLIN, 0); }

// The system may restart a `read` after a signal, but never a `ppoll`. Signals are held back
// between the test and the wait, where one would go unnoticed.
bool waitForInputOrSignal(int descriptor) {
  sigset_t all;
  sigset_t usual;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &usual);
  pollfd request{.fd = descriptor, .events = POLLIN};
  const auto wait = [&] { return ppoll(&request, 1, nullptr, &usual); };
  while (!hasSignalCome && whileAway(wait) < 0 && errno == EINTR)
    continue;
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  return !hasSignalCome.exchange(false);
}

bool reclaimDescriptors() {
  if (errno != EMFILE && errno != ENFILE)
    return false;
  const CollectorLock lock;
  GC_gcollect();
  GC_invoke_finalizers();
  return true;
}

} // namespace lispc
