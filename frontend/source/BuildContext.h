// How the frontend takes part in a build, which must know all that a program was made from.
#pragma once

#include "runtime/primitives/Primitive.h"

#include <string>

namespace lispc {

class BuildContext {
public:
  /// Called before a file is read or looked for.
  virtual void noteFile(const std::string &path) = 0;
  /// Called with each text that becomes source, wherever it came from.
  virtual void noteSource(const std::string &path, std::string_view bytes) = 0;
  /// Called for each primitive that the evaluator may come to run.
  virtual void notePrimitive(const Primitive &primitive) = 0;
  /// The name by which the output refers to a source file. It lives as long as `path` and this.
  virtual const char *recordedPath(const char *path) = 0;

protected:
  ~BuildContext() = default;
};

/// Null unless native code is being built.
inline BuildContext *buildContext = nullptr;

inline void noteFile(const std::string &path) {
  if (buildContext != nullptr)
    buildContext->noteFile(path);
}

inline const char *recordedPath(const char *path) {
  return buildContext != nullptr ? buildContext->recordedPath(path) : path;
}

} // namespace lispc
