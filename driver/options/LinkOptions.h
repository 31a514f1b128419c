#pragma once

#include "runtime/targets/Targets.h"

#include <string>
#include <vector>

namespace lispc {

struct LinkOptions {
  const targets::Description *target = &targets::own::description;
  /// Objects, archives, shared libraries and "-lNAME", in the order of the command line.
  std::vector<std::string> inputs;
  /// Searched for libraries before the system's folders.
  std::vector<std::string> folders;
  /// Where the output looks for shared libraries when it is loaded.
  std::vector<std::string> runPaths;
  /// Goes before each of the system's folders.
  std::string systemRoot;
  /// Whether to take the C library, the collector and the rest as shared libraries.
  bool isDynamic = false;
  /// The output runs at once, and must load the very libraries that it was linked with.
  bool runsInPlace = false;
};

} // namespace lispc
