// The primitives for folders, and for the names in them.
#include "runtime/core/Objects.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/Port.h"
#include "runtime/posix/FileCalls.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lispc::primitives {
namespace {

/// Returns zero, or the cause of a failure. It raises nothing, since that would skip closedir.
int readNames(const char *path, HeapVector<std::string_view> &names) {
  DIR *folder = nullptr;
  const auto openIt = [&] { return (folder = opendir(path)) != nullptr ? 0 : -1; };
  if (makeDescriptor([&] { return whilePaused(openIt); }) < 0)
    return errno;
  const auto nextEntry = [&] {
    errno = 0;
    return whilePaused([=] { return readdir(folder); });
  };
  while (const dirent *entry = nextEntry())
    if (const std::string_view name = entry->d_name; name != "." && name != "..")
      names.push_back(copyToHeap(name));
  const int cause = errno;
  closedir(folder);
  return cause;
}

Value changeTwoFiles(int (*call)(const char *, const char *), std::string_view who, Value first,
                     Value second) {
  if (onFile(call, who, first, toFileName(who, second)) == 0)
    return unspecified;
  const int cause = errno;
  raiseSystemError(who, cause, makeList({first, second}), ErrorCategory::File);
}

} // namespace

Value fileExists(Value path) {
  const std::string name = toUtf8(path);
  return boolean(isPossibleFileName(path) &&
                 whilePaused([&] { return access(name.c_str(), F_OK); }) == 0);
}

Value deleteFile(Value path) { return changeFile(unlink, "delete-file", path); }

Value fileKind(Value who, Value path) {
  struct stat status{};
  if (onFile(stat, symbolName(who), path, &status) != 0)
    return falseValue;
  if (S_ISREG(status.st_mode))
    return intern("regular");
  return intern(S_ISDIR(status.st_mode) ? "directory" : "other");
}

Value openFileInMode(Value who, Value path, Value ability, Value mode) {
  return openFilePort(symbolName(who), path, static_cast<PortAbility>(toIndex(ability)),
                      static_cast<WriteMode>(toIndex(mode)));
}

Value folderEntries(Value who, Value path) {
  HeapVector<std::string_view> names;
  if (const int cause = readNames(toFileName(symbolName(who), path), names))
    raiseFileError(symbolName(who), cause, path);
  std::ranges::sort(names);
  ListBuilder entries;
  for (const std::string_view name : names)
    entries.append(makeStringKeepingBytes(name));
  return entries.finish();
}

Value ensureFolder(Value who, Value path) {
  constexpr mode_t openToAll = 0777;
  if (onFile(mkdir, symbolName(who), path, openToAll) == 0)
    return unspecified;
  const int cause = errno;
  if (fileKind(who, path) != intern("directory"))
    raiseFileError(symbolName(who), cause, path);
  return unspecified;
}

Value removeFolder(Value who, Value path) { return changeFile(rmdir, symbolName(who), path); }

Value makeFolder(Value who, Value path, Value permissions) {
  return changeFile(mkdir, symbolName(who), path, toIndex(permissions));
}

Value makeFifo(Value who, Value path, Value permissions) {
  return changeFile(mkfifo, symbolName(who), path, toIndex(permissions));
}

Value makeLink(Value who, Value target, Value path, Value isSymbolic) {
  return changeTwoFiles(isTrue(isSymbolic) ? symlink : link, symbolName(who), target, path);
}

Value renameFile(Value who, Value path, Value newPath) {
  return changeTwoFiles(rename, symbolName(who), path, newPath);
}

Value readLink(Value who, Value path) {
  char target[PATH_MAX];
  const ssize_t size = onFile(readlink, symbolName(who), path, target, sizeof target);
  if (size < 0)
    raiseFileError(symbolName(who), errno, path);
  return makeStringKeepingBytes({target, static_cast<size_t>(size)});
}

Value realPath(Value who, Value path) {
  char resolved[PATH_MAX];
  if (onFile(realpath, symbolName(who), path, resolved) == nullptr)
    raiseFileError(symbolName(who), errno, path);
  return makeStringKeepingBytes(resolved);
}

Value changeFolder(Value who, Value path) { return changeFile(chdir, symbolName(who), path); }

Value currentFolder(Value who) {
  char path[PATH_MAX];
  if (getcwd(path, sizeof path) != nullptr)
    return makeStringKeepingBytes(path);
  const int cause = errno;
  raiseFileError(symbolName(who), cause, makeString("."));
}

} // namespace lispc::primitives
