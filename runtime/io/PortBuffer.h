// What Port.cpp and PortInput.cpp share.
#pragma once

#include "runtime/io/Port.h"

namespace lispc {

/// Writing and reading 200 MB took a quarter longer with 4 KiB, and a sixth less with 256 KiB,
/// which each open file would then hold.
inline constexpr size_t fileBufferBytes = size_t{32} << 10;

void replaceBuffer(Port &port, size_t capacity, std::string_view contents);

/// For the cause in errno.
[[noreturn]] void raisePortError(std::string_view who, const Port &port);

/// After a wait, during which a signal handler may have closed it.
void checkStillOpen(std::string_view who, const Port &port);

} // namespace lispc
