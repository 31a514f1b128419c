// The primitives that look users and groups up. They have a file of their own, since they bring the
// C library's name service into a static program.
#include "runtime/core/Objects.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/FileNames.h"
#include "runtime/primitives/Functions.h"

#include <cerrno>
#include <grp.h>
#include <pwd.h>

namespace lispc::primitives {
namespace {

/// Calls one of a pair such as getpwnam_r and getpwuid_r, and gives the fields that `describe`
/// makes.
template <class Entry, class ByName, class ByNumber, class Describe>
Value findEntry(ByName byName, ByNumber byNumber, Value who, Value key, Describe describe) {
  if (isFixnum(key) ? toIndex(key) > UINT32_MAX : !isPossibleFileName(key))
    return falseValue;
  const char *name = isFixnum(key) ? nullptr : toFileName(symbolName(who), key);
  const auto number = static_cast<uint32_t>(isFixnum(key) ? toIndex(key) : 0);
  for (size_t size = 1024;; size *= 2) {
    char *storage = static_cast<char *>(allocatePointerFree(size));
    Entry entry{};
    Entry *found = nullptr;
    int cause = 0;
    const auto lookUp = [&] {
      errno = cause = name != nullptr ? byName(name, &entry, storage, size, &found)
                                      : byNumber(number, &entry, storage, size, &found);
      return -cause;
    };
    makeDescriptor([&] { return whilePaused(lookUp); });
    if (cause == ERANGE)
      continue;
    if (cause != 0 && cause != ENOENT)
      raiseSystemError(symbolName(who), cause, makeList({key}));
    const Value fields = found != nullptr ? describe(entry) : falseValue;
    keepAlive({reinterpret_cast<uint64_t>(storage)});
    return fields;
  }
}

Value text(const char *field) { return makeStringKeepingBytes(field != nullptr ? field : ""); }

} // namespace

Value findUser(Value who, Value key) {
  return findEntry<passwd>(getpwnam_r, getpwuid_r, who, key, [](const passwd &user) {
    return makeList({text(user.pw_name), fixnum(user.pw_uid), fixnum(user.pw_gid),
                     text(user.pw_dir), text(user.pw_shell), text(user.pw_gecos)});
  });
}

Value findGroup(Value who, Value key) {
  return findEntry<group>(getgrnam_r, getgrgid_r, who, key, [](const group &entry) {
    return makeList({text(entry.gr_name), fixnum(entry.gr_gid)});
  });
}

} // namespace lispc::primitives
