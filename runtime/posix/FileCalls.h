// System calls on a file by its name.
#pragma once

#include "runtime/io/FileNames.h"

#include <cerrno>

namespace lispc {

/// Pauses the thread, since on a remote disk the call may take long.
template <class Call, class... Rest>
auto onFile(Call call, std::string_view who, Value path, Rest... rest) {
  const char *name = toFileName(who, path);
  return whilePaused([&] { return call(name, rest...); });
}

/// The same, for a call that gives zero. It raises an error otherwise.
template <class Call, class... Rest>
Value changeFile(Call call, std::string_view who, Value path, Rest... rest) {
  if (onFile(call, who, path, rest...) != 0)
    raiseFileError(who, errno, path);
  return unspecified;
}

} // namespace lispc
