// The life of a library inside its host: opening it, and the way in for each call.
#pragma once

#include "runtime/system/Barrier.h"
#include "runtime/system/Program.h"

namespace lispc {

/// What the emitter tells the runtime about a library, in place of `main`.
struct LibraryImage {
  const ProgramImage *program;
  const char *name;
};

/// As lispc_open. Null on success.
std::unique_ptr<Interruption> openLibrary(const char *name);

/// Runs `action` on this thread's Lisp stack and behind a barrier, if the library is open. Only
/// there may the heap be touched. Null if `action` returns.
std::unique_ptr<Interruption> enterLibrary(const std::function<void()> &action);

/// Writes what waits in Lisp's ports, after what waits in the host's `stdout`. Raises an error if
/// that fails.
void flushLibraryOutput();

} // namespace lispc
