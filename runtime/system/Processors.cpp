#include "runtime/system/Processors.h"

#include "runtime/system/ControlGroups.h"

#include <algorithm>
#include <sched.h>
#include <unistd.h>

namespace lispc {

size_t countUsableCores() {
  cpu_set_t allowed;
  const size_t cores = sched_getaffinity(getpid(), sizeof allowed, &allowed) == 0
                           ? CPU_COUNT(&allowed)
                           : sysconf(_SC_NPROCESSORS_ONLN);
  return std::max<size_t>(std::min(cores, containerCoreLimit()), 1);
}

size_t countSystemThreads() {
  return leadingNumber(lineAfter(readSmallFile("/proc/self/status"), "\nThreads:\t"));
}

} // namespace lispc
