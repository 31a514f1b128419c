#include "runtime/posix/Polling.h"

#include "runtime/io/Descriptors.h"
#include "runtime/threads/Thread.h"

#include <cerrno>
#include <unistd.h>

namespace lispc {
namespace {

int pollForSome(std::span<pollfd> requests, const timespec *longestWait) {
  static thread_local const pid_t ownNumber = gettid();
  if (threading != nullptr)
    ownThread().pollingNumber = ownNumber;
  const int count = pollUnlessSignalled(requests, longestWait, mustEndNow);
  if (threading != nullptr)
    ownThread().pollingNumber = 0;
  return count;
}

int failWith(int cause) {
  errno = cause;
  return -1;
}

} // namespace

Deadline deadlineAfter(Value timeout) {
  return isTrue(timeout) ? now() + fixnumValue(timeout) : never;
}

int pollUntil(std::span<pollfd> requests, Deadline deadline) {
  constexpr int64_t second = 1'000'000'000;
  const int64_t left = deadline - now();
  if (left <= 0) {
    const int count = poll(requests.data(), requests.size(), 0);
    return count > 0 ? count : failWith(ETIMEDOUT);
  }
  const timespec longest{left / second, left % second};
  const int count = pollForSome(requests, deadline != never ? &longest : nullptr);
  return mustEndNow() ? failWith(ECANCELED) : count;
}

} // namespace lispc
