#include "driver/stages/Timings.h"

#include <cstdio>
#include <ctime>
#include <utility>

namespace lispc {
namespace {

double nowInMilliseconds() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

std::string row(double milliseconds, const std::string &name) {
  char figure[32];
  std::snprintf(figure, sizeof figure, "%10.1f ms  ", milliseconds);
  return figure + name + "\n";
}

} // namespace

Timings::Timings(bool isWanted) : isWanted(isWanted), lastMilliseconds(nowInMilliseconds()) {}

void Timings::finish(std::string_view stage) { finishTogether({{stage, 1}}); }

void Timings::finishTogether(std::initializer_list<std::pair<std::string_view, double>> work) {
  const double start = std::exchange(lastMilliseconds, nowInMilliseconds());
  if (!isWanted)
    return;
  double total = 0;
  for (const auto &[stage, amount] : work)
    total += amount;
  for (const auto &[stage, amount] : work)
    stages.push_back({std::string(stage), (lastMilliseconds - start) * amount / total});
}

void Timings::report() const {
  if (!isWanted)
    return;
  std::string text;
  double total = 0;
  for (const Stage &stage : stages) {
    text += row(stage.milliseconds, stage.name);
    total += stage.milliseconds;
  }
  std::fputs((text + row(total, "total")).c_str(), stderr);
}

} // namespace lispc
