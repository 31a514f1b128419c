#pragma once

#include <cerrno>

namespace lispc {

/// Puts errno back at the end of a scope. A program may be about to read what a C function has left
/// there, so the runtime's own work between the two must not change it.
class SavedErrno {
public:
  SavedErrno() = default;
  SavedErrno(const SavedErrno &) = delete;
  ~SavedErrno() { errno = saved; }

private:
  int saved = errno;
};

} // namespace lispc
