// Telling whether the kernel has called a function as a signal handler, on x86-64.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lispc {

/// The first parameter that a C function gets on the stack, counted from zero.
inline constexpr size_t firstStackParameter = 6;

enum class Caller : uint8_t {
  Ordinary,
  /// A signal has come while the thread waited in a system call.
  SignalDuringWait,
  /// It has come at any other instruction, which may be inside malloc.
  Signal,
};

/// Takes the address at which the function would find that parameter.
Caller callerOf(const void *stackParameters);

} // namespace lispc
