#include "driver/lsp/analysis/SystemCallFilter.h"

#include <cerrno>
#include <fcntl.h>
#include <initializer_list>
#include <seccomp.h>
#include <span>
#include <unistd.h>

namespace lispc::lsp {
namespace {

// libseccomp skips a call that the processor lacks, such as `access` on ARM.
constexpr int reading[] = {SCMP_SYS(read),      SCMP_SYS(pread64),    SCMP_SYS(lseek),
                           SCMP_SYS(close),     SCMP_SYS(fstat),      SCMP_SYS(newfstatat),
                           SCMP_SYS(statx),     SCMP_SYS(getdents64), SCMP_SYS(getcwd),
                           SCMP_SYS(readlink),  SCMP_SYS(readlinkat), SCMP_SYS(access),
                           SCMP_SYS(faccessat), SCMP_SYS(faccessat2)};
constexpr int memory[] = {SCMP_SYS(brk),    SCMP_SYS(mmap),     SCMP_SYS(munmap),
                          SCMP_SYS(mremap), SCMP_SYS(mprotect), SCMP_SYS(madvise)};
constexpr int ownState[] = {
    SCMP_SYS(rt_sigaction), SCMP_SYS(rt_sigprocmask), SCMP_SYS(rt_sigreturn),
    SCMP_SYS(sigaltstack),  SCMP_SYS(futex),          SCMP_SYS(sched_yield),
    SCMP_SYS(getpid),       SCMP_SYS(gettid),         SCMP_SYS(clock_gettime),
    SCMP_SYS(gettimeofday), SCMP_SYS(getrandom),      SCMP_SYS(sched_getaffinity),
    SCMP_SYS(sysinfo),      SCMP_SYS(exit),           SCMP_SYS(exit_group)};

class Filter {
public:
  Filter() = default;
  Filter(const Filter &) = delete;
  ~Filter() { seccomp_release(rules); }

  void allow(int call, std::initializer_list<scmp_arg_cmp> conditions = {}) {
    seccomp_rule_add_array(rules, SCMP_ACT_ALLOW, call, conditions.size(), conditions.begin());
  }

  bool load() { return seccomp_load(rules) == 0; }

private:
  scmp_filter_ctx rules = seccomp_init(SCMP_ACT_ERRNO(EPERM));
};

scmp_arg_cmp argumentIs(unsigned index, scmp_datum_t value) { return {index, SCMP_CMP_EQ, value}; }

scmp_arg_cmp argumentLacks(unsigned index, scmp_datum_t bits) {
  return {index, SCMP_CMP_MASKED_EQ, bits, 0};
}

} // namespace

bool allowOnlyReading(int output) {
  Filter filter;
  for (const std::span<const int> calls : {std::span<const int>(reading), {memory}, {ownState}})
    for (const int call : calls)
      filter.allow(call);
  filter.allow(SCMP_SYS(openat), {argumentLacks(2, O_ACCMODE | O_CREAT | O_TRUNC)});
  for (const int descriptor : {output, STDERR_FILENO})
    for (const int call : {SCMP_SYS(write), SCMP_SYS(writev)})
      filter.allow(call, {argumentIs(0, descriptor)});
  // Listing a folder takes these.
  for (const int command : {F_GETFL, F_SETFD})
    filter.allow(SCMP_SYS(fcntl), {argumentIs(1, command)});
  // These are `abort` and `getrlimit`.
  filter.allow(SCMP_SYS(tgkill), {argumentIs(0, getpid())});
  filter.allow(SCMP_SYS(prlimit64), {argumentIs(0, 0), argumentIs(2, 0)});
  return filter.load();
}

} // namespace lispc::lsp
