#include "runtime/system/MemoryLimits.h"

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <unistd.h>

namespace lispc {
namespace {

/// A folder that stands in for the root of the file system.
class ContainerLimit : public testing::Test {
protected:
  ~ContainerLimit() override { std::filesystem::remove_all(root); }

  void write(const std::string &path, const char *text) const {
    std::filesystem::create_directories(std::filesystem::path(root + path).parent_path());
    std::ofstream(root + path) << text;
  }

  const std::string root = testing::TempDir() + "lispc-limits-" + std::to_string(getpid());
};

TEST_F(ContainerLimit, IsAbsentWithoutControlGroups) {
  EXPECT_EQ(containerMemoryLimit(root), SIZE_MAX);
}

TEST_F(ContainerLimit, IsTheLowestOnTheWayUp) {
  write("/proc/self/cgroup", "0::/outer/middle/inner\n");
  write("/sys/fs/cgroup/outer/middle/inner/memory.max", "max\n");
  write("/sys/fs/cgroup/outer/middle/memory.max", "9000000000\n");
  write("/sys/fs/cgroup/outer/memory.max", "5000000000\n");
  EXPECT_EQ(containerMemoryLimit(root), 5'000'000'000);
}

TEST_F(ContainerLimit, IsAtTheRootOfANamespace) {
  write("/proc/self/cgroup", "0::/\n");
  write("/sys/fs/cgroup/memory.max", "1000\n");
  EXPECT_EQ(containerMemoryLimit(root), 1000);
}

TEST_F(ContainerLimit, FollowsTheFirstVersionToo) {
  write("/proc/self/cgroup", "5:cpu:/other\n4:memory:/docker/unseen\n0::/\n");
  write("/sys/fs/cgroup/memory/memory.limit_in_bytes", "2000\n");
  EXPECT_EQ(containerMemoryLimit(root), 2000);
}

size_t sizeOf(const char *text) {
  setenv("LISPC_TEST_SIZE", text, 1);
  return sizeFromEnvironment("LISPC_TEST_SIZE", 0);
}

TEST(SizeFromEnvironment, TakesAnySize) {
  EXPECT_EQ(sizeOf("8589934592"), sizeOf("8G"));
  EXPECT_EQ(sizeOf("2T"), size_t{2} << 40);
  EXPECT_GT(sizeOf("99999999999999999999999G"), sizeOf("1024T"));
}

} // namespace
} // namespace lispc
