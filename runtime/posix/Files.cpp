// The primitives for the properties of a file, and for opening one in any way.
#include "runtime/core/Objects.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/Port.h"
#include "runtime/numbers/Integers.h"
#include "runtime/posix/FileCalls.h"
#include "runtime/primitives/Functions.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

namespace lispc::primitives {
namespace {

/// Makes one call for a path, and the other for the descriptor of a port.
template <class ByName, class ByDescriptor, class Argument>
void onFileOrPort(ByName byName, ByDescriptor byDescriptor, std::string_view who, Value file,
                  Argument argument) {
  if (!file.is<Port>()) {
    changeFile(byName, who, file, argument);
    return;
  }
  const Locked locked(lockOf(file));
  Port &port = file.as<Port>();
  if (!port.isOpen || port.descriptor == Port::inMemory)
    raiseWrongType(who, "a path, or an open port on a file", file);
  if (!port.isInput())
    flushPort(who, port);
  if (whilePaused([&] { return byDescriptor(port.descriptor, argument); }) != 0)
    raiseFileError(who, errno, file);
}

timespec toFileTime(Value time) {
  if (time.is<Pair>())
    return {fixnumValue(car(time)), fixnumValue(cdr(time))};
  return {0, isTrue(time) ? UTIME_NOW : UTIME_OMIT};
}

int toOpenFlags(const Port &port, Value chosen) {
  constexpr int choices[] = {O_APPEND, O_CREAT, O_EXCL, O_NOFOLLOW, O_TRUNC};
  const bool writes = port.allows(WritesText) || port.allows(WritesBytes);
  int flags = !writes ? O_RDONLY : port.isInput() ? O_RDWR : O_WRONLY;
  for (size_t bit = 0; bit < std::size(choices); ++bit)
    flags |= (toIndex(chosen) >> bit & 1) != 0 ? choices[bit] : 0;
  return flags;
}

Port describePort(Value abilities, Value buffering, const char *name) {
  Port port{.abilities = static_cast<uint8_t>(toIndex(abilities)),
            .buffering = static_cast<Buffering>(toIndex(buffering)),
            .name = name};
  // With full buffering, writeByte would put its byte among the input of a port that does both.
  if (port.isInput() && port.buffering == Buffering::Full)
    port.buffering = Buffering::ByLine;
  return port;
}

} // namespace

Value fileStatus(Value who, Value file, Value follows) {
  struct stat status{};
  onFileOrPort(isTrue(follows) ? stat : lstat, fstat, symbolName(who), file, &status);
  const __int128 fields[] = {
      status.st_dev,         status.st_ino,          status.st_mode,        status.st_nlink,
      status.st_uid,         status.st_gid,          status.st_rdev,        status.st_size,
      status.st_blksize,     status.st_blocks,       status.st_atim.tv_sec, status.st_atim.tv_nsec,
      status.st_mtim.tv_sec, status.st_mtim.tv_nsec, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
  Value numbers[std::size(fields)]{};
  std::ranges::transform(fields, numbers, integers::fromWide);
  return makeVector(numbers);
}

Value fileSpace(Value who, Value file) {
  struct statvfs volume{};
  onFileOrPort(statvfs, fstatvfs, symbolName(who), file, &volume);
  return integers::fromWide(__int128{volume.f_bavail} * volume.f_frsize);
}

Value truncateFile(Value who, Value file, Value size) {
  onFileOrPort(truncate, ftruncate, symbolName(who), file, fixnumValue(size));
  return unspecified;
}

Value setFileMode(Value who, Value path, Value mode) {
  return changeFile(chmod, symbolName(who), path, toIndex(mode));
}

Value setFileOwner(Value who, Value path, Value user, Value group) {
  return changeFile(chown, symbolName(who), path, fixnumValue(user), fixnumValue(group));
}

Value setFileTimes(Value who, Value path, Value access, Value modification) {
  const timespec times[] = {toFileTime(access), toFileTime(modification)};
  return changeFile([&](const char *name) { return utimensat(AT_FDCWD, name, times, 0); },
                    symbolName(who), path);
}

Value openWithFlags(Value who, Value path, Value abilities, Value buffering, Value flags,
                    Value permissions) {
  Port settings = describePort(abilities, buffering, toFileName(symbolName(who), path));
  settings.descriptor =
      openDescriptor(settings.name, toOpenFlags(settings, flags), toIndex(permissions));
  const int cause = errno;
  const Port *port = settings.descriptor >= 0 ? &adoptDescriptor(settings) : nullptr;
  endIfTerminated();
  if (port == nullptr)
    raiseFileError(symbolName(who), cause, path);
  return Value::of(port);
}

Value descriptorToPort(Value who, Value descriptor, Value abilities, Value buffering) {
  const auto number = static_cast<int>(toIndex(descriptor));
  const char *name = copyToHeap("descriptor " + std::to_string(number)).data();
  Port settings = describePort(abilities, buffering, name);
  // The three standard descriptors must stay open, so the port gets a copy.
  settings.descriptor = number > STDERR_FILENO ? number : fcntl(number, F_DUPFD_CLOEXEC, 0);
  if (fcntl(settings.descriptor, F_GETFD) < 0)
    raiseFileError(symbolName(who), errno, descriptor);
  return Value::of(&adoptDescriptor(settings));
}

Value synchronizeFile(Value who, Value path) {
  const int descriptor = openDescriptor(toFileName(symbolName(who), path), O_RDONLY);
  const int cause =
      descriptor < 0 || whilePaused([=] { return fsync(descriptor); }) != 0 ? errno : 0;
  close(descriptor);
  endIfTerminated();
  // EINVAL says that this file system has no such operation.
  if (cause != 0 && cause != EINVAL)
    raiseFileError(symbolName(who), cause, path);
  return unspecified;
}

Value isTerminal(Value who, Value port) {
  const Port &actual = standInFor(port).as<Port>();
  if (!loadShared(actual.isOpen))
    raiseWrongType(symbolName(who), "an open port", port);
  return boolean(actual.descriptor != Port::inMemory && isatty(actual.descriptor) != 0);
}

} // namespace lispc::primitives
