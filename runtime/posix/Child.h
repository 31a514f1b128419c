// A program that this one has started.
//
// Two programs are in deadlock if each waits for room in a full pipe, or one does while the other
// waits for its end. So whatever waits for a child also sends what its input port holds, and moves
// its output into the buffers of those ports, where it stays until it is read. It does the same for
// all the other children of a pipeline.
#pragma once

#include "runtime/posix/ChildStatus.h"
#include "runtime/posix/Endpoint.h"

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

  /// The child has been given that port. If it was the pipe of another, the two form a pipeline.
  void joinOwnerOf(const Port &port);

  /// Its exit status, or minus the signal that ended it. Nothing if it still runs at `until`.
  std::optional<int> await(std::string_view who, Deadline until);

  ChildStatus &status;

private:
  friend class ChildPipe;
  class Chores;
  using Pipeline = HeapVector<Child *>;

  bool waitForEnd(Deadline until);
  bool wait(pollfd request, Deadline until);
  bool isOverdue();
  void timeOut();
  [[noreturn]] void raiseFailure(std::string_view who, int cause);

  const char *name;
  Deadline deadline;
  ChildPipe *pipes[3]{};
  Port *ports[3]{};
  /// It includes this child. Other threads read it, so a longer one takes its place.
  const Pipeline *pipeline;
  std::atomic<bool> hasTimedOut = false;
};

} // namespace lispc
