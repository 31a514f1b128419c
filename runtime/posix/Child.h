// A program that this one has started.
//
// Two programs are in deadlock if each waits for room in a full pipe, or one does while the other
// waits for its end. So whatever waits for a child also moves the child's output into the buffers
// of those ports, where it stays until it is read.
#pragma once

#include "runtime/posix/Endpoint.h"

#include <optional>

namespace lispc {

class ChildPipe;

class Child {
public:
  /// It must be on the collected heap. It is killed if a wait for it lasts beyond the deadline.
  Child(pid_t number, const char *name, Deadline deadline);

  /// Takes over this side of the pipe for a standard stream of the child.
  void addPipe(int stream, int descriptor);
  /// Null if the stream is no pipe.
  Port *portOf(int stream) const { return ports[stream]; }

  /// Its exit status, or minus the signal that ended it. Nothing if it still runs at `until`.
  std::optional<int> await(std::string_view who, Deadline until);

  /// False if that fails, with the cause in errno.
  bool signal(int signalNumber);

  /// Removes the children that were lost while they ran, and have ended since.
  static void reapLost();

  const pid_t number;

private:
  friend class ChildPipe;

  std::optional<int> currentStatus();
  int openProcess();
  bool waitForEnd(Deadline until);
  bool wait(pollfd request, Deadline until, OnSignal onSignal);
  bool isOverdue();
  void timeOut();
  [[noreturn]] void raiseFailure(std::string_view who, int cause);
  static void noteLost(void *object, void *data);

  const char *name;
  Deadline deadline;
  ChildPipe *pipes[3]{};
  Port *ports[3]{};
  /// Once the status has been taken, the number may belong to another process.
  Lock lock;
  std::optional<int> status;
  std::atomic<bool> hasTimedOut = false;
};

} // namespace lispc
