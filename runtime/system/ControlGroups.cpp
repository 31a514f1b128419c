#include "runtime/system/ControlGroups.h"

#include <algorithm>
#include <charconv>
#include <fcntl.h>
#include <unistd.h>

namespace lispc {
namespace {

using LimitReader = size_t (*)(const std::string &folder);

/// In a container only the outer part of a group's path may exist, so each part is tried.
size_t lowestLimit(const std::string &hierarchy, std::string_view group, LimitReader limitIn) {
  const size_t limit = limitIn(hierarchy + std::string(group));
  const size_t slash = group.rfind('/');
  if (slash == std::string_view::npos || group == "/")
    return limit;
  return std::min(limit, lowestLimit(hierarchy, group.substr(0, slash), limitIn));
}

std::string readOwnGroups(const std::string &root) {
  return "\n" + readSmallFile(root + "/proc/self/cgroup");
}

size_t coresFor(size_t quota, size_t period) {
  return quota == SIZE_MAX || period == SIZE_MAX || period == 0 ? SIZE_MAX
                                                                : (quota + period - 1) / period;
}

} // namespace

std::string readSmallFile(const std::string &path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0)
    return "";
  char bytes[4096];
  const ssize_t count = read(descriptor, bytes, sizeof bytes);
  close(descriptor);
  return {bytes, static_cast<size_t>(std::max<ssize_t>(count, 0))};
}

std::string_view lineAfter(std::string_view text, std::string_view marker) {
  const size_t start = text.find(marker);
  if (start == std::string_view::npos)
    return "";
  text.remove_prefix(start + marker.size());
  return text.substr(0, text.find('\n'));
}

size_t leadingNumber(std::string_view text) {
  size_t number = SIZE_MAX;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

size_t containerMemoryLimit(const std::string &root) {
  const std::string groups = readOwnGroups(root);
  // The first version of control groups has a hierarchy for each resource.
  if (const std::string_view group = lineAfter(groups, ":memory:"); !group.empty())
    return lowestLimit(root + "/sys/fs/cgroup/memory", group, [](const std::string &folder) {
      return leadingNumber(readSmallFile(folder + "/memory.limit_in_bytes"));
    });
  return lowestLimit(root + "/sys/fs/cgroup", lineAfter(groups, "\n0::"),
                     [](const std::string &folder) {
                       return leadingNumber(readSmallFile(folder + "/memory.max"));
                     });
}

size_t containerCoreLimit(const std::string &root) {
  const std::string groups = readOwnGroups(root);
  for (const std::string_view marker : {":cpu,cpuacct:", ":cpu:"})
    if (const std::string_view group = lineAfter(groups, marker); !group.empty())
      return lowestLimit(root + "/sys/fs/cgroup/cpu", group, [](const std::string &folder) {
        return coresFor(leadingNumber(readSmallFile(folder + "/cpu.cfs_quota_us")),
                        leadingNumber(readSmallFile(folder + "/cpu.cfs_period_us")));
      });
  return lowestLimit(root + "/sys/fs/cgroup", lineAfter(groups, "\n0::"),
                     [](const std::string &folder) {
                       const std::string text = readSmallFile(folder + "/cpu.max");
                       return coresFor(leadingNumber(text), leadingNumber(lineAfter(text, " ")));
                     });
}

} // namespace lispc
