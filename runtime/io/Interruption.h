#pragma once

#include <atomic>

namespace lispc {

/// If set, ports call it when hasSignalCome ends a wait for input. It may raise an error, or run a
/// signal handler.
inline void (*attendToSignals)() = nullptr;

/// Set by a signal handler that has left this thread something for attendToSignals.
inline constinit thread_local std::atomic<bool> hasSignalCome = false;

/// The program has chosen what SIGPIPE does, so a closed pipe is an error that it can catch.
inline std::atomic<bool> handlesBrokenPipes = false;

/// For a signal handler: the runtime is in the system's `write`, and may be left there.
inline constinit thread_local volatile bool isWriting = false;

} // namespace lispc
