#include "driver/lsp/analysis/Isolation.h"

#include "driver/lsp/analysis/SystemCallFilter.h"
#include "frontend/evaluator/Sandbox.h"
#include "runtime/core/HeapLimit.h"

#include <llvm/Support/FormatVariadic.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace lispc::lsp {
namespace {

constexpr size_t heapBytes = size_t{2} << 30;
/// How often the time is looked at.
constexpr int tickMilliseconds = 20;

[[noreturn]] void fail(const std::string &message) {
  throw RequestError{ErrorCode::Failed, message};
}

void confine(int output) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit noCoreFile{0, 0};
  setrlimit(RLIMIT_CORE, &noCoreFile);
  // The protocol's streams are the server's alone.
  const int nothing = open("/dev/null", O_RDWR);
  dup2(nothing, STDIN_FILENO);
  dup2(nothing, STDOUT_FILENO);
  if (std::getenv("LISPC_HEAP_LIMIT") == nullptr)
    setHeapLimit(heapBytes);
  enterSandbox();
  // Without the kernel's filter, as in an emulator, the sandbox stands alone.
  allowOnlyReading(output);
}

[[noreturn]] void workAsChild(const std::function<json::Value()> &work, int output) {
  confine(output);
  json::Object answer;
  try {
    answer["result"] = work();
  } catch (const RequestError &error) {
    answer["error"] = error;
  }
  llvm::raw_fd_ostream(output, /*shouldClose=*/true) << json::Value(std::move(answer));
  _exit(0);
}

class Child {
public:
  explicit Child(const std::function<json::Value()> &work) {
    int ends[2];
    if (pipe(ends) != 0)
      fail(std::string("cannot make a pipe: ") + std::strerror(errno));
    process = fork();
    if (process == 0)
      workAsChild(work, ends[1]);
    close(ends[1]);
    input = ends[0];
  }

  Child(const Child &) = delete;

  ~Child() {
    close(input);
    if (process > 0) {
      kill(process, SIGKILL);
      waitpid(process, nullptr, 0);
    }
  }

  /// Waits a little for output, or until `other` is readable. Returns false at the output's end.
  bool readSome(int other) {
    pollfd sources[] = {{input, POLLIN, 0}, {other, POLLIN, 0}};
    if (poll(sources, std::size(sources), tickMilliseconds) <= 0 || sources[0].revents == 0)
      return true;
    char block[1 << 16];
    const ssize_t count = read(input, block, sizeof block);
    output.append(block, std::max<ssize_t>(count, 0));
    return count > 0;
  }

  json::Value takeAnswer() const {
    if (process < 0)
      fail("cannot start a process to expand the file");
    llvm::Expected<json::Value> answer = json::parse(output);
    if (!answer) {
      llvm::consumeError(answer.takeError());
      fail("expanding the file has run out of memory, or crashed; the server's log may say more");
    }
    if (const json::Value *error = findMember(*answer, "error"))
      throw RequestError{static_cast<ErrorCode>(member(*error, "code").getAsInteger().value_or(0)),
                         textMember(*error, "message")};
    json::Object *members = answer->getAsObject();
    return members != nullptr ? std::move((*members)["result"]) : nullptr;
  }

private:
  pid_t process;
  int input;
  std::string output;
};

} // namespace

json::Value Isolation::run(const std::function<json::Value()> &work) const {
  const auto start = std::chrono::steady_clock::now();
  Child child(work);
  while (child.readSome(channel.descriptor())) {
    const auto elapsed = std::chrono::steady_clock::now() - start;
    const std::deque<Message> &waiting = channel.waiting();
    if (elapsed >= patience && std::ranges::any_of(waiting, isCancelledBy))
      throw RequestError{ErrorCode::Cancelled, "cancelled"};
    if (elapsed > timeLimit)
      fail(llvm::formatv("expanding the file takes more than {0:f1} s; does a macro never end? "
                         "The setting timeLimit allows more",
                         timeLimit.count()));
  }
  return child.takeAnswer();
}

} // namespace lispc::lsp
