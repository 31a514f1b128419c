// What one compilation was made from.
#pragma once

#include "frontend/source/BuildContext.h"

#include <map>
#include <vector>

namespace lispc {

/// Stands for the content of a file, or for its absence, in a word without blanks.
std::string fingerprintOfFile(const std::string &path);
std::string fingerprintOf(std::string_view bytes);

struct InputFile {
  std::string path;
  bool exists;
  /// Empty unless Inputs::takesFingerprints is set.
  std::string fingerprint;
};

/// While one lives, it is the build context.
class Inputs final : public BuildContext {
public:
  Inputs();
  Inputs(const Inputs &) = delete;
  ~Inputs();

  void noteFile(const std::string &path) override;
  void noteSource(const std::string &path, std::string_view bytes) override;
  void notePrimitive(const Primitive &primitive) override;
  const char *recordedPath(const char *path) override;

  /// Makes recorded paths relative to the innermost of these folders that holds the file, or else
  /// to the first, so that they do not depend on where the compiler runs.
  void recordRelativeTo(const std::vector<std::string> &folders);

  bool takesFingerprints = false;
  /// Each file that was read or looked for, in that order.
  std::vector<InputFile> files;
  /// False unless the fingerprints cover all that shaped the output. Source from a pipe does not
  /// have one, for example, and nor does the clock that a macro looks at.
  bool areAllKnown = true;

private:
  std::vector<std::string> roots;
  std::map<std::string, std::string> recordedPaths;
};

} // namespace lispc
