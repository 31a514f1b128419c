#include "runtime/system/Files.h"

#include "runtime/core/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Strings.h"

#include <cerrno>
#include <cstring>
#include <unistd.h>

namespace lispc {
namespace {

bool hasNullCharacter(Value string) {
  return charactersOf(string).find(U'\0') != std::u32string_view::npos;
}

} // namespace

const char *toFileName(std::string_view who, Value path) {
  if (hasNullCharacter(path))
    raiseError(who, "a file name cannot hold a null character:", {path}, ErrorCategory::File);
  return copyToHeap(toUtf8(path)).data();
}

void raiseFileError(std::string_view who, int cause, Value path) {
  const std::string_view message = copyToHeap(std::string(std::strerror(cause)) + ':');
  raiseError(who, message, {path}, ErrorCategory::File);
}

namespace primitives {

Value fileExists(Value path) {
  return boolean(!hasNullCharacter(path) && access(toUtf8(path).c_str(), F_OK) == 0);
}

Value deleteFile(Value path) {
  constexpr std::string_view who = "delete-file";
  if (unlink(toFileName(who, path)) != 0)
    raiseFileError(who, errno, path);
  return unspecified;
}

} // namespace primitives
} // namespace lispc
