#include "runtime/system/MemoryLimits.h"

#include "runtime/control/DeadValues.h"
#include "runtime/control/Failure.h"
#include "runtime/system/ControlGroups.h"
#include "runtime/system/HeapCheck.h"

#include <algorithm>
#include <cstdlib>
#include <sys/resource.h>
#include <unistd.h>

namespace lispc {
namespace {

constexpr size_t largestDefaultStack = size_t{1} << 30;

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

/// It takes at most one part in so many of a limited address space.
size_t chooseStackSizeWithin(size_t parts) {
  // All of the stack counts towards these two, used or not, so most must be left for the heap.
  const size_t addressSpace = std::min(resourceLimit(RLIMIT_AS), resourceLimit(RLIMIT_DATA));
  return sizeFromEnvironment(
      "LISPC_STACK_LIMIT",
      std::min({largestDefaultStack, addressSpace / parts, safePartOfContainer()}));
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

HeapSettings chooseHeapSettings() {
  const size_t youngBytes = sizeFromEnvironment("LISPC_YOUNG_SPACE", SIZE_MAX);
  return {.limit = sizeFromEnvironment("LISPC_HEAP_LIMIT", defaultHeapLimit()),
          .stressInterval = sizeFromEnvironment("LISPC_GC_STRESS", 0),
          .beforeCollection = eraseDeadValuesBeforeCollection,
          .youngBytes = youngBytes != SIZE_MAX ? std::optional(youngBytes) : std::nullopt,
          .check = sizeFromEnvironment("LISPC_GC_CHECK", 0) != 0 ? checkHeap : nullptr};
}

size_t chooseStackSize() { return chooseStackSizeWithin(4); }

size_t chooseThreadStackSize() { return chooseStackSizeWithin(256); }

} // namespace lispc
