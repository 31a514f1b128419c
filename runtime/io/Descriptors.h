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

/// Waits until a read would not, and returns true. Returns false once hasSignalCome is set, and
/// clears that.
bool waitForInputOrSignal(int descriptor);

/// After a failure to open a file. If it was for want of descriptors, closes those of the ports
/// that the program has lost, and returns true.
bool reclaimDescriptors();

} // namespace lispc
