// The errors that have ended threads. One that no `thread-join!` has passed on is shown when the
// program ends, so that none goes unseen.
#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"
#include "runtime/control/Sites.h"
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

#include <cstdio>
#include <map>
#include <mutex>

namespace lispc::primitives {
namespace {

/// Beyond these they are only counted, lest a server whose threads fail fill its memory.
constexpr size_t mostReports = 100;

std::mutex mutex;
size_t lastNumber = 0;
size_t keptCount = 0;

std::map<size_t, std::string> &reports() {
  static std::map<size_t, std::string> byNumber;
  return byNumber;
}

void showReports() {
  const std::scoped_lock lock(mutex);
  for (const auto &[number, report] : reports())
    std::fprintf(stderr, "warning: an error ended a thread that nobody joined:\n%s\n",
                 report.c_str());
  if (keptCount > reports().size())
    std::fprintf(stderr, "warning: errors ended %zu more threads that nobody joined\n",
                 keptCount - reports().size());
}

} // namespace

Value reportOfRaised(Value object) {
  std::string report = Failure::here(describeRaisedObject(object)).report();
  report.pop_back(); // Its last line end.
  takeFailingCall();
  return makeStringKeepingBytes(report);
}

Value failAsReported(Value report) { fail(toUtf8(report), FailureKind::Reported); }

Value keepReport(Value report) {
  const std::scoped_lock lock(mutex);
  if (++lastNumber == 1)
    std::atexit(showReports);
  ++keptCount;
  if (reports().size() < mostReports)
    reports()[lastNumber] = toUtf8(report);
  return fromIndex(lastNumber);
}

Value dropReport(Value number) {
  const std::scoped_lock lock(mutex);
  --keptCount;
  reports().erase(toIndex(number));
  return unspecified;
}

} // namespace lispc::primitives
