// Where the compiler's time goes, for --time-passes.
#pragma once

#include <string>
#include <vector>

namespace lispc {

class Timings {
public:
  Timings();

  /// Ends a stage, which began when the one before it ended.
  void finish(std::string_view stage);

  /// Writes a line for each stage, and the total, to standard error.
  void reportIf(bool isWanted) const;

private:
  struct Stage {
    std::string name;
    double milliseconds;
  };

  std::vector<Stage> stages;
  double lastMilliseconds;
};

} // namespace lispc
