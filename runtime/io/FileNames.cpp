#include "runtime/io/FileNames.h"

#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"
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

void checkCString(std::string_view who, Value string) {
  if (!isPossibleFileName(string))
    raiseWrongType(who, "a string without a null character", string);
}

const char *toCString(std::string_view who, Value string) {
  checkCString(who, string);
  return copyToHeap(toUtf8(string)).data();
}

void raiseSystemError(std::string_view who, int cause, Value irritants, ErrorCategory category,
                      std::string_view message) {
  if (message.empty())
    message = copyToHeap(std::string(std::strerror(cause)) + (irritants != emptyList ? ":" : ""));
  const Value error = makeError(intern(who), makeString(message), irritants, category);
  error.as<Error>().cause = cause;
  raiseObject(error);
}

void raiseFileError(std::string_view who, int cause, Value path) {
  raiseSystemError(who, cause, makeList({path}), ErrorCategory::File);
}

namespace primitives {

Value errnoName(Value cause) {
  const char *name = fixnumValue(cause) > 0 ? strerrorname_np(toIndex(cause)) : nullptr;
  return name != nullptr ? intern(name) : falseValue;
}

Value errnoMessage(Value cause) { return makeString(std::strerror(fixnumValue(cause))); }

Value raiseErrno(Value who, Value cause, Value irritants, Value category) {
  raiseSystemError(symbolName(who), fixnumValue(cause), irritants,
                   static_cast<ErrorCategory>(toIndex(category)));
}

} // namespace primitives
} // namespace lispc
