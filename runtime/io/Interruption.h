#pragma once

namespace lispc {

/// If set, ports call it before they wait for input, and when a signal interrupts that wait. It may
/// raise an error, or run a signal handler.
inline void (*attendToSignals)() = nullptr;

/// For a signal handler: the runtime is in the system's `write`, and may be left there.
inline volatile bool isWriting = false;

} // namespace lispc
