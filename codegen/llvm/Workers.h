// Runs jobs on several threads. LLVM's own pool would end the process where no thread can be made.
#pragma once

#include <future>
#include <list>
#include <semaphore>

namespace lispc::codegen {

class Workers {
public:
  explicit Workers(unsigned count) : count(count), idle(count) {}

  /// Waits until a worker is idle, and gives it the job. With one worker, or if the system refuses
  /// a thread, the job runs at once on this one.
  void run(const std::function<void()> &job);
  void waitForAll() { started.clear(); }

private:
  unsigned count;
  std::counting_semaphore<> idle;
  /// The destructor of each waits for its thread.
  std::list<std::future<void>> started;
};

} // namespace lispc::codegen
