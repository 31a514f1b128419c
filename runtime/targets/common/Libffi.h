// What libffi leaves to its users of the convention for calls of C.
#pragma once

#include <cstdint>
#include <ffi.h>
#include <optional>

namespace lispc::targets {

/// The index of a parameter of a prepared call that libffi would pass wrongly. It is a structure,
/// which must go as a word and a double instead.
std::optional<size_t> findMishandledStructure(const ffi_cif &call);

enum class Caller : uint8_t {
  Ordinary,
  /// A signal has come while the thread waited in a system call.
  SignalDuringWait,
  /// It has come at any other instruction, which may be inside malloc.
  Signal,
};

/// Whether the kernel has called a closure as a signal handler. Takes the addresses of its
/// parameters, which must be words, and one more than travel in registers.
Caller callerOf(void *const *places);

} // namespace lispc::targets
