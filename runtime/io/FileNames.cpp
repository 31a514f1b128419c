#include "runtime/io/FileNames.h"

#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/text/Strings.h"

#include <cstring>

namespace lispc {

bool isPossibleFileName(Value path) {
  return charactersOf(path).find(U'\0') == std::u32string_view::npos;
}

const char *toFileName(std::string_view who, Value path) {
  if (!isPossibleFileName(path))
    raiseError(who, "a file name cannot hold a null character:", {path}, ErrorCategory::File);
  return copyToHeap(toUtf8(path)).data();
}

void raiseFileError(std::string_view who, int cause, Value path) {
  const std::string_view message = copyToHeap(std::string(std::strerror(cause)) + ':');
  raiseError(who, message, {path}, ErrorCategory::File);
}

} // namespace lispc
