#include "driver/io/Files.h"

#include "driver/io/DriverError.h"
#include "frontend/source/Files.h"
#include "runtime/io/Descriptors.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/FileSystem.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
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

bool isWrittenInPlace(const std::string &path) {
  struct stat status{};
  // These are links to whatever the shell opened, which may be a regular file.
  const bool namesDescriptor =
      path.starts_with("/dev/std") || path.starts_with("/dev/fd/") || path.starts_with("/proc/");
  return path == "-" || namesDescriptor ||
         (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode));
}

std::string pathOfDescriptor(int descriptor) {
  return std::string(descriptorFolder) + std::to_string(descriptor);
}

/// Random, because builds in different containers may share a folder and a process id.
std::string temporaryPathBeside(const std::string &path) {
  return folderOf(path) + ".lispc-" + std::to_string(arc4random()) + std::to_string(getpid());
}

/// Blocks signals for as long as it lives.
class SignalPause {
public:
  SignalPause() {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &saved);
  }
  SignalPause(const SignalPause &) = delete;
  ~SignalPause() { sigprocmask(SIG_SETMASK, &saved, nullptr); }

private:
  sigset_t saved;
};

} // namespace

std::string absolutePath(const std::string &path) {
  llvm::SmallString<128> text(path);
  std::ignore = llvm::sys::fs::make_absolute(text);
  return std::string(text);
}

MemoryFile::MemoryFile(std::string_view content) : descriptor(memfd_create("lispc", MFD_CLOEXEC)) {
  if (const int cause = descriptor < 0 ? errno : writeAll(descriptor, content))
    failToWrite("a file in memory", cause);
}

MemoryFile::~MemoryFile() { close(descriptor); }

std::string MemoryFile::path() const { return pathOfDescriptor(descriptor); }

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

PendingFile::PendingFile(std::string target, std::string_view content, bool isExecutable)
    : path(std::move(target)), content(content), mode(isExecutable ? 0777 : 0666) {
  struct stat status{};
  if (path != "-" && stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode))
    failToWrite(path, EISDIR);
  if (isWrittenInPlace(path))
    return;
  unnamed = open((folderOf(path) + ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
  if (unnamed < 0 && errno == EOPNOTSUPP)
    return;
  if (const int cause = unnamed < 0 ? errno : writeAll(unnamed, content)) {
    close(unnamed);
    failToWrite(path, cause);
  }
}

PendingFile::~PendingFile() { close(unnamed); }

// Only a rename can replace a file, so the new one has a temporary name for a moment.
int PendingFile::replace() const {
  const SignalPause pause;
  const std::string temporary = temporaryPathBeside(path);
  const bool isLinked = unnamed >= 0 && linkat(AT_FDCWD, pathOfDescriptor(unnamed).c_str(),
                                               AT_FDCWD, temporary.c_str(), AT_SYMLINK_FOLLOW) == 0;
  int cause = isLinked ? 0 : writeFile(temporary, content, O_CREAT | O_EXCL, mode);
  if (cause == 0 && rename(temporary.c_str(), path.c_str()) != 0)
    cause = errno;
  if (cause != 0)
    unlink(temporary.c_str());
  return cause;
}

void PendingFile::commit() {
  int cause = 0;
  if (path == "-")
    cause = writeAll(STDOUT_FILENO, content);
  else
    cause = isWrittenInPlace(path) ? writeFile(path, content, O_TRUNC, 0) : replace();
  if (cause != 0)
    failToWrite(path, cause);
}

void writeOutput(const std::string &path, std::string_view content, bool isExecutable) {
  PendingFile(path, content, isExecutable).commit();
}

} // namespace lispc
