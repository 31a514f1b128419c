#include "runtime/system/ControlGroups.h"

#include <gtest/gtest.h>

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
  EXPECT_EQ(containerCoreLimit(root), SIZE_MAX);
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

TEST_F(ContainerLimit, CountsPartOfACoreAsOne) {
  write("/proc/self/cgroup", "0::/outer/inner\n");
  write("/sys/fs/cgroup/outer/inner/cpu.max", "max 100000\n");
  write("/sys/fs/cgroup/outer/cpu.max", "250000 100000\n");
  EXPECT_EQ(containerCoreLimit(root), 3);
}

TEST_F(ContainerLimit, CountsCoresInTheFirstVersionToo) {
  write("/proc/self/cgroup", "5:cpu,cpuacct:/job\n0::/\n");
  write("/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
  write("/sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
  EXPECT_EQ(containerCoreLimit(root), SIZE_MAX);
  write("/sys/fs/cgroup/cpu/job/cpu.cfs_quota_us", "100000\n");
  write("/sys/fs/cgroup/cpu/job/cpu.cfs_period_us", "50000\n");
  EXPECT_EQ(containerCoreLimit(root), 2);
}

} // namespace
} // namespace lispc
