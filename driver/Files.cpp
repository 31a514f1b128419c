#include "driver/Files.h"

#include "driver/Failure.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lispc {
namespace {

[[noreturn]] void failToWrite(const std::string &path, int cause) {
  throw DriverError{"cannot write '" + path + "': " + std::strerror(cause)};
}

/// Returns zero, or the cause of a failure.
int writeAll(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR)
      return errno;
    content.remove_prefix(std::max<ssize_t>(written, 0));
  }
  return 0;
}

int writeFile(const std::string &path, std::string_view content, int flags, mode_t mode) {
  const int descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, mode);
  if (descriptor < 0)
    return errno;
  const int cause = writeAll(descriptor, content);
  return close(descriptor) != 0 && cause == 0 ? errno : cause;
}

int replaceFile(const std::string &path, std::string_view content, bool isExecutable) {
  const std::string temporary = path + ".tmp" + std::to_string(getpid());
  int cause = writeFile(temporary, content, O_CREAT | O_TRUNC, isExecutable ? 0777 : 0666);
  if (cause == 0 && rename(temporary.c_str(), path.c_str()) != 0)
    cause = errno;
  if (cause != 0)
    unlink(temporary.c_str());
  return cause;
}

} // namespace

MemoryFile::MemoryFile(std::string_view content) : descriptor(memfd_create("lispc", MFD_CLOEXEC)) {
  if (const int cause = descriptor < 0 ? errno : writeAll(descriptor, content))
    failToWrite("a file in memory", cause);
}

MemoryFile::~MemoryFile() { close(descriptor); }

std::string MemoryFile::path() const { return "/proc/self/fd/" + std::to_string(descriptor); }

std::string MemoryFile::content() const {
  std::string bytes(lseek(descriptor, 0, SEEK_END), '\0');
  if (pread(descriptor, bytes.data(), bytes.size(), 0) != std::ssize(bytes))
    throw DriverError{std::string("cannot read a file in memory: ") + std::strerror(errno)};
  return bytes;
}

Redirection::Redirection(int descriptor, const MemoryFile &file)
    : descriptor(descriptor), saved(dup(descriptor)) {
  dup2(file.descriptor, descriptor);
}

Redirection::~Redirection() {
  dup2(saved, descriptor);
  close(saved);
}

void writeOutput(const std::string &path, std::string_view content, bool isExecutable) {
  struct stat status{};
  int cause = 0;
  if (path == "-")
    cause = writeAll(STDOUT_FILENO, content);
  else if (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode))
    cause = writeFile(path, content, 0, 0);
  else
    cause = replaceFile(path, content, isExecutable);
  if (cause != 0)
    failToWrite(path, cause);
}

} // namespace lispc
