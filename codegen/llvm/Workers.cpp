#include "codegen/llvm/Workers.h"

namespace lispc::codegen {

void Workers::run(const std::function<void()> &job) {
  if (count == 1)
    return job();
  idle.acquire();
  started.remove_if([](const std::future<void> &each) {
    return each.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
  });
  const auto runAndRest = [this, job]() noexcept {
    job();
    idle.release();
  };
  try {
    started.push_back(std::async(std::launch::async, runAndRest));
  } catch (const std::system_error &) {
    runAndRest();
  }
}

} // namespace lispc::codegen
