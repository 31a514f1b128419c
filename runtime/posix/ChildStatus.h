// Whether a child still runs. An ended one stays in the system's table until its status is taken,
// and after that its number may belong to another process.
#pragma once

#include <climits>
#include <optional>
#include <sys/types.h>

namespace lispc {

class ChildStatus {
public:
  /// Of a child that someone else has waited for, as the system does if SIGCHLD is ignored.
  static constexpr int unknown = INT_MIN;

  /// It also takes the status of all earlier children that have ended, so that few stay in that
  /// table even if the program never waits for them.
  static ChildStatus &of(pid_t number);

  /// The exit status, or minus the signal that ended it. Nothing while it runs.
  std::optional<int> current();

  /// Does nothing once it has ended. False if that fails, with the cause in errno.
  bool signal(int signalNumber);

  /// A descriptor that is ready once it has ended. -1 if it has, or if the system gives none.
  int openDescriptor();

  const pid_t number;
  std::optional<int> taken;
};

} // namespace lispc
