// Dependency files, as Make, Ninja and CMake read them.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace lispc {

struct DepfileOptions {
  bool isWanted = false;
  /// Empty for the default.
  std::string path;
  /// As the rule names them, with any quoting done. None for the output's path.
  std::vector<std::string> targets;
  /// With an empty rule for each dependency, Make goes on when one has been deleted.
  bool hasEmptyRules = false;
};

/// Throws a DriverError for a path that the format cannot hold, as formatDepfile does.
std::string quoteForMake(const std::string &path);

std::string formatDepfile(std::span<const std::string> targets,
                          std::span<const std::string> dependencies, bool hasEmptyRules);

/// Those of the first rule, in a file that has each on a line of its own, as LLD's has.
std::vector<std::string> readDependencies(std::string_view depfile);

} // namespace lispc
