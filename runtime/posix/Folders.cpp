// The primitives for folders, and for files as a whole.
#include "runtime/core/Objects.h"
#include "runtime/io/FileNames.h"
#include "runtime/io/Port.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lispc::primitives {
namespace {

/// Returns zero, or the cause of a failure. It raises nothing, since that would skip closedir.
int readNames(const char *path, HeapVector<std::string_view> &names) {
  DIR *folder = whilePaused([=] { return opendir(path); });
  if (folder == nullptr)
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

/// Makes a system call on a file, which on a remote disk may take long.
template <class Call, class... Rest>
int onFile(Call call, std::string_view who, Value path, Rest... rest) {
  const char *name = toFileName(who, path);
  return whilePaused([&] { return call(name, rest...); });
}

} // namespace

Value fileExists(Value path) {
  const std::string name = toUtf8(path);
  return boolean(isPossibleFileName(path) &&
                 whilePaused([&] { return access(name.c_str(), F_OK); }) == 0);
}

Value deleteFile(Value path) {
  constexpr std::string_view who = "delete-file";
  if (onFile(unlink, who, path) != 0)
    raiseFileError(who, errno, path);
  return unspecified;
}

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

Value removeFolder(Value who, Value path) {
  if (onFile(rmdir, symbolName(who), path) != 0)
    raiseFileError(symbolName(who), errno, path);
  return unspecified;
}

Value currentFolder(Value who) {
  char path[PATH_MAX];
  if (getcwd(path, sizeof path) != nullptr)
    return makeStringKeepingBytes(path);
  const int cause = errno;
  raiseFileError(symbolName(who), cause, makeString("."));
}

} // namespace lispc::primitives
