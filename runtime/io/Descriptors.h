// Transfers on file descriptors. None of these raises an error of its own: a failure is in errno.
#pragma once

#include <string_view>
#include <sys/types.h>

namespace lispc {

/// Holds a link to each file that this process has open.
inline constexpr std::string_view descriptorFolder = "/proc/self/fd/";

bool writeToDescriptor(int descriptor, std::string_view bytes);

/// As `read`, but it waits also on a descriptor that was inherited non-blocking.
ssize_t readFromDescriptor(int descriptor, char *buffer, size_t size);

bool hasInput(int descriptor);

/// Waits until input is ready, and returns true. If hasSignalCome is set first, it clears that and
/// returns false.
bool waitForInputOrSignal(int descriptor);

/// Called after a file failed to open. If descriptors had run out, it closes those of the ports
/// that the program can no longer reach, and returns true.
bool reclaimDescriptors();

} // namespace lispc
