// The limits that a container sets. In each function, `root` goes before the paths of the system's
// files.
#pragma once

#include <string>

namespace lispc {

/// The lowest limit of the process's control group and of those above it, or SIZE_MAX.
size_t containerMemoryLimit(const std::string &root = "");

/// The same for processor time, in cores, rounded up.
size_t containerCoreLimit(const std::string &root = "");

/// Empty if it cannot be read. Only for the kernel's short files.
std::string readSmallFile(const std::string &path);

/// The rest of the line in which `marker` stands, or nothing.
std::string_view lineAfter(std::string_view text, std::string_view marker);

/// The number that starts the text, or SIZE_MAX.
size_t leadingNumber(std::string_view text);

} // namespace lispc
