// Transfers on file descriptors. None of these raises an error of its own: a failure is in errno.
#pragma once

#include <poll.h>
#include <span>
#include <string_view>
#include <sys/types.h>

namespace lispc {

/// Holds a link to each file that this process has open.
inline constexpr std::string_view descriptorFolder = "/proc/self/fd/";

bool writeToDescriptor(int descriptor, std::string_view bytes);

/// As `read`, but it waits also on a descriptor that was inherited non-blocking.
ssize_t readFromDescriptor(int descriptor, char *buffer, size_t size);

bool hasInput(int descriptor);

/// As `ppoll`, but any signal makes it return zero, and so does `isNeedless` beforehand. If
/// hasSignalCome is set, it clears that and fails with EINTR.
int pollUnlessSignalled(std::span<pollfd> requests, const timespec *longestWait,
                        bool (*isNeedless)());

/// Waits until input is ready, and returns true. It fails in the same way.
bool waitForInputOrSignal(int descriptor);

/// As `open`, but it refuses a folder, and no program that this one starts inherits the descriptor.
int openDescriptor(const char *path, int flags, mode_t permissions = 0666);

/// Called after a file failed to open. If descriptors had run out, it closes those of the ports
/// that the program can no longer reach, and returns true.
bool reclaimDescriptors();

/// Makes a system call that needs a free descriptor, and repeats it if some could be reclaimed.
template <class Call> int makeDescriptor(Call call) {
  const int result = call();
  return result >= 0 || !reclaimDescriptors() ? result : call();
}

} // namespace lispc
