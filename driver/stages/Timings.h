// Where the compiler's time goes, for --time-passes.
#pragma once

#include <string>
#include <vector>

namespace lispc {

class Timings {
public:
  /// Unless they are wanted, it keeps and reports nothing.
  explicit Timings(bool isWanted);

  /// Ends a stage, which began when the one before it ended.
  void finish(std::string_view stage);

  /// Ends stages that overlapped. Each gets a share of the time, by the work that it did.
  void finishTogether(std::initializer_list<std::pair<std::string_view, double>> work);
  /// Writes a line for each stage, and the total, to standard error.
  void report() const;

private:
  struct Stage {
    std::string name;
    double milliseconds;
  };

  bool isWanted;
  std::vector<Stage> stages;
  double lastMilliseconds;
};

} // namespace lispc
