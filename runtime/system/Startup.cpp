#include "runtime/system/Startup.h"

#include "runtime/io/Descriptors.h"

#include <algorithm>
#include <cstring>
#include <fcntl.h>
#include <link.h>
#include <span>
#include <string_view>
#include <sys/auxv.h>
#include <sys/prctl.h>
#include <unistd.h>

namespace lispc {

/// Weak, so that it is null in a static program that looks up no names.
[[gnu::weak, gnu::visibility("default")]] int
configureNameService(const char *database, const char *services) asm("__nss_configure_lookup");

namespace {

bool isStaticProgram() {
  const std::span segments(reinterpret_cast<const ElfW(Phdr) *>(getauxval(AT_PHDR)),
                           getauxval(AT_PHNUM));
  return std::ranges::count(segments, ElfW(Word){PT_INTERP}, &ElfW(Phdr)::p_type) == 0;
}

} // namespace

void reserveStandardDescriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    if (fcntl(descriptor, F_GETFD) < 0)
      open("/", O_PATH | O_CLOEXEC);
}

void nameProcessAfter(const char *path) { prctl(PR_SET_NAME, basename(path)); }

void renameIfRunFromMemory(const char *path) {
  const auto *executable = reinterpret_cast<const char *>(getauxval(AT_EXECFN));
  if (path != nullptr && executable != nullptr &&
      std::string_view(executable).starts_with(descriptorFolder))
    nameProcessAfter(path);
}

void useBuiltInNameServices() {
  if (configureNameService == nullptr || !isStaticProgram())
    return;
  for (const char *database : {"aliases", "ethers", "group", "gshadow", "initgroups", "netgroup",
                               "networks", "passwd", "protocols", "rpc", "services", "shadow"})
    configureNameService(database, "files");
  configureNameService("hosts", "files dns");
}

} // namespace lispc
