#include "runtime/system/MemoryLimits.h"

#include "runtime/control/DeadValues.h"
#include "runtime/control/Failure.h"
#include "runtime/system/HeapCheck.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace lispc {
namespace {

constexpr size_t largestDefaultStack = size_t{1} << 30;

/// Empty if it cannot be read. Only for the kernel's short files.
std::string readSmallFile(const std::string &path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0)
    return "";
  char bytes[4096];
  const ssize_t count = read(descriptor, bytes, sizeof bytes);
  close(descriptor);
  return {bytes, static_cast<size_t>(std::max<ssize_t>(count, 0))};
}

/// In a container only the outer part of a group's path may exist, so each part is tried.
size_t lowestLimit(const std::string &hierarchy, std::string_view group, const char *file) {
  const std::string text = readSmallFile(hierarchy + std::string(group) + file);
  size_t limit = SIZE_MAX;
  std::from_chars(text.data(), text.data() + text.size(), limit);
  const size_t slash = group.rfind('/');
  if (slash == std::string_view::npos || group == "/")
    return limit;
  return std::min(limit, lowestLimit(hierarchy, group.substr(0, slash), file));
}

/// The rest of the line in which `marker` stands, or nothing.
std::string_view lineAfter(std::string_view text, std::string_view marker) {
  const size_t start = text.find(marker);
  if (start == std::string_view::npos)
    return "";
  text.remove_prefix(start + marker.size());
  return text.substr(0, text.find('\n'));
}

/// Near the limit itself the kernel would end the program, with no message.
size_t safePartOf(size_t memory) { return memory / 4 * 3; }

size_t safePartOfContainer() {
  static const size_t bytes = safePartOf(containerMemoryLimit());
  return bytes;
}

size_t resourceLimit(int resource) {
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(resource, &limit);
  return limit.rlim_cur;
}

size_t defaultHeapLimit() {
  const size_t machine = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  return std::min(safePartOf(machine), safePartOfContainer());
}

size_t defaultStackSize() {
  // All of the stack counts towards these two, used or not, so most must be left for the heap.
  const size_t addressSpace = std::min(resourceLimit(RLIMIT_AS), resourceLimit(RLIMIT_DATA));
  return std::min({largestDefaultStack, addressSpace / 4, safePartOfContainer()});
}

} // namespace

size_t sizeFromEnvironment(const char *name, size_t fallback) {
  const char *text = std::getenv(name);
  if (text == nullptr)
    return fallback;
  constexpr std::string_view units[] = {"", "K", "M", "G", "T"};
  char *unit = nullptr;
  const size_t number = std::strtoul(text, &unit, 10);
  const auto *found = std::ranges::find(units, unit);
  if (unit == text || found == std::end(units) ||
      std::string_view(text).find('-') != std::string_view::npos)
    fail(std::string(name) + " must be a size such as 512M, not '" + text + "'");
  // More than any machine has, and little enough for sums not to overflow.
  constexpr size_t unlimited = size_t{1} << 60;
  const size_t shift = 10 * (found - units);
  return std::min(number, unlimited >> shift) << shift;
}

size_t containerMemoryLimit(const std::string &root) {
  const std::string groups = "\n" + readSmallFile(root + "/proc/self/cgroup");
  // The first version of control groups has a hierarchy for each resource.
  if (const std::string_view group = lineAfter(groups, ":memory:"); !group.empty())
    return lowestLimit(root + "/sys/fs/cgroup/memory", group, "/memory.limit_in_bytes");
  return lowestLimit(root + "/sys/fs/cgroup", lineAfter(groups, "\n0::"), "/memory.max");
}

HeapSettings chooseHeapSettings() {
  const size_t youngBytes = sizeFromEnvironment("LISPC_YOUNG_SPACE", SIZE_MAX);
  return {.limit = sizeFromEnvironment("LISPC_HEAP_LIMIT", defaultHeapLimit()),
          .stressInterval = sizeFromEnvironment("LISPC_GC_STRESS", 0),
          .beforeCollection = eraseDeadValuesBeforeCollection,
          .youngBytes = youngBytes != SIZE_MAX ? std::optional(youngBytes) : std::nullopt,
          .check = sizeFromEnvironment("LISPC_GC_CHECK", 0) != 0 ? checkHeap : nullptr};
}

size_t chooseStackSize() { return sizeFromEnvironment("LISPC_STACK_LIMIT", defaultStackSize()); }

} // namespace lispc
