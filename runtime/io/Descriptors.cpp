#include "runtime/io/Descriptors.h"

#include "runtime/control/Failure.h"
#include "runtime/core/Override.h"
#include "runtime/core/Threading.h"
#include "runtime/io/Interruption.h"

#include <gc/gc.h>

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/stat.h>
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

bool isDirectory(int descriptor) {
  struct stat status{};
  return fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode);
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
    else if (errno == EPIPE && ownsProcess() && !handlesBrokenPipes) // End as SIGPIPE would.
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
int pollUnlessSignalled(std::span<pollfd> requests, const timespec *longestWait,
                        bool (*isNeedless)()) {
  sigset_t all;
  sigset_t usual;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &usual);
  const auto wait = [&] { return ppoll(requests.data(), requests.size(), longestWait, &usual); };
  const int count = hasSignalCome || isNeedless() ? 0 : whileAway(wait);
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  if (!hasSignalCome.exchange(false))
    return count < 0 && errno == EINTR ? 0 : count;
  errno = EINTR;
  return -1;
}

bool waitForInputOrSignal(int descriptor) {
  pollfd request{.fd = descriptor, .events = POLLIN};
  int count = 0;
  while (count == 0)
    count = pollUnlessSignalled({&request, 1}, nullptr, [] { return false; });
  return count > 0;
}

int openDescriptor(const char *path, int flags, mode_t permissions) {
  const int descriptor = makeDescriptor(
      [=] { return whileAway([=] { return open(path, flags | O_CLOEXEC, permissions); }); });
  if (descriptor < 0 || !isDirectory(descriptor))
    return descriptor;
  close(descriptor);
  errno = EISDIR;
  return -1;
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
