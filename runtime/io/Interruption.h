#pragma once

namespace lispc {

/// Called, if set, when a signal interrupts the wait for input. The wait goes on if it returns.
inline void (*onInterruptedRead)() = nullptr;

} // namespace lispc
