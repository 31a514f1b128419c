#include "driver/lsp/analysis/SystemCallFilter.h"

#include <gtest/gtest.h>

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <functional>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace lispc::lsp {
namespace {

class SystemCallFilter : public testing::Test {
protected:
  static constexpr int noFilters = 255;

  void SetUp() override {
    ASSERT_EQ(pipe(ends), 0);
    std::ofstream(path) << "kept";
    if (errorOf([] { return 0; }) == noFilters)
      GTEST_SKIP() << "this kernel takes no filters";
  }

  void TearDown() override {
    EXPECT_EQ(std::filesystem::file_size(path), 4U);
    std::filesystem::remove(path);
    for (const int end : ends)
      close(end);
  }

  /// Makes the call in a filtered child. Returns its errno, or 0 if it has worked.
  int errorOf(const std::function<long()> &call) const {
    const pid_t child = fork();
    if (child == 0) {
      if (!allowOnlyReading(ends[1]))
        _exit(noFilters);
      _exit(call() < 0 ? errno : 0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  const std::string path = testing::TempDir() + "lispc-filter-" + std::to_string(getpid());
  int ends[2] = {};
};

TEST_F(SystemCallFilter, AllowsReadingAndAnswering) {
  char text[5] = {};
  ASSERT_EQ(errorOf([&] { return write(ends[1], text, read(open(path.c_str(), 0), text, 4)); }), 0);
  ASSERT_EQ(read(ends[0], text, 4), 4);
  EXPECT_STREQ(text, "kept");
}

TEST_F(SystemCallFilter, RefusesToChangeFiles) {
  for (const int flags : {O_WRONLY, O_RDWR, O_TRUNC, O_CREAT})
    EXPECT_EQ(errorOf([&] { return open(path.c_str(), flags, 0600); }), EPERM) << flags;
  EXPECT_EQ(errorOf([&] { return unlink(path.c_str()); }), EPERM);
  const int inherited = open(path.c_str(), O_WRONLY | O_APPEND);
  EXPECT_EQ(errorOf([&] { return write(inherited, "!", 1); }), EPERM);
  close(inherited);
}

TEST_F(SystemCallFilter, RefusesProcessesAndSockets) {
  const pid_t parent = getpid();
  EXPECT_EQ(errorOf([] { return fork(); }), EPERM);
  EXPECT_EQ(errorOf([] { return execl("/bin/true", "true", nullptr); }), EPERM);
  EXPECT_EQ(errorOf([&] { return kill(parent, 0); }), EPERM);
  EXPECT_EQ(errorOf([] { return socket(AF_UNIX, SOCK_STREAM, 0); }), EPERM);
}

} // namespace
} // namespace lispc::lsp
