// The primitives for what a process hands on to its children: environment, owner, mask and
// niceness.
#include "runtime/core/Objects.h"
#include "runtime/io/FileNames.h"
#include "runtime/primitives/Functions.h"

#include <cerrno>
#include <cstring>
#include <set>
#include <sys/stat.h>
#include <unistd.h>

namespace lispc::primitives {
namespace {

Lock environmentLock;

/// To add a name, `setenv` may free the array of entries, which another thread may be reading. This
/// keeps each array for good, and so lets them grow by doubling.
bool addEntry(char *entry) {
  static std::span<char *> own;
  size_t count = 0;
  while (environ != nullptr && environ[count] != nullptr)
    ++count;
  if (environ != own.data() || count + 2 > own.size()) {
    const size_t capacity = 2 * (count + 1);
    auto *larger = static_cast<char **>(std::calloc(capacity, sizeof(char *)));
    if (larger == nullptr)
      return false;
    std::copy_n(environ, count, larger);
    own = {larger, capacity};
    storeShared(environ, larger);
  }
  storeShared(own[count + 1], nullptr);
  storeShared(own[count], entry);
  return true;
}

/// The place of the variable's entry, or null.
char **findEntry(const std::string &nameAndEquals) {
  for (char **place = environ; place != nullptr && *place != nullptr; ++place)
    if (std::string_view(*place).starts_with(nameAndEquals))
      return place;
  return nullptr;
}

/// A text that lasts for good, since another thread may be reading an entry when it is replaced.
/// Equal texts are one, so that to switch between a few values takes no more memory.
char *lastingText(const std::string &text) {
  static std::set<std::string> texts;
  return const_cast<char *>(texts.insert(text).first->c_str());
}

/// Does without `setenv`, after which other threads might see an entry before its text.
/// False if it fails, with the cause in errno.
bool setVariable(const char *name, const char *value) {
  const Locked locked(environmentLock);
  if (value == nullptr)
    return unsetenv(name) == 0;
  if (name[0] == '\0' || std::strchr(name, '=') != nullptr) {
    errno = EINVAL;
    return false;
  }
  const std::string start = std::string(name) + '=';
  char *entry = lastingText(start + value);
  char **place = findEntry(start);
  if (place == nullptr)
    return addEntry(entry);
  storeShared(*place, entry);
  return true;
}

} // namespace

Value setEnvironmentVariable(Value who, Value name, Value value) {
  const char *text = isTrue(value) ? toCString(symbolName(who), value) : nullptr;
  if (const int cause = setVariable(toCString(symbolName(who), name), text) ? 0 : errno; cause != 0)
    raiseSystemError(symbolName(who), cause, makeList({name}));
  return unspecified;
}

Value processNumbers() {
  const Value numbers[] = {fixnum(getpid()), fixnum(getuid()), fixnum(getgid()), fixnum(geteuid()),
                           fixnum(getegid())};
  return makeVector(numbers);
}

Value supplementaryGroups() {
  HeapVector<gid_t> groups(getgroups(0, nullptr));
  groups.resize(std::clamp<int>(getgroups(groups.size(), groups.data()), 0, groups.size()));
  ListBuilder numbers;
  for (const gid_t group : groups)
    numbers.append(fixnum(group));
  return numbers.finish();
}

Value swapFileMask(Value mask) { return fixnum(umask(toIndex(mask))); }

Value addNiceness(Value who, Value amount) {
  errno = 0;
  const int niceness = nice(static_cast<int>(fixnumValue(amount)));
  if (const int cause = errno; niceness == -1 && cause != 0)
    raiseSystemError(symbolName(who), cause, makeList({amount}));
  return fixnum(niceness);
}

} // namespace lispc::primitives
