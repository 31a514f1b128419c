// Dependency files, as Make, Ninja and CMake read them.
#pragma once

#include <span>
#include <string>

namespace lispc {

struct DepfileOptions {
  bool isWanted = false;
  /// Empty for the default, as is the target.
  std::string path;
  std::string target;
  /// With an empty rule for each dependency, Make goes on when one has been deleted.
  bool hasEmptyRules = false;
};

/// Throws a DriverError for a path that the format cannot hold.
std::string formatDepfile(const std::string &target, std::span<const std::string> dependencies,
                          bool hasEmptyRules);

} // namespace lispc
