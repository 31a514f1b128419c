#include "runtime/hosting/Format.h"

#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/hosting/Handle.h"
#include "runtime/numbers/Integers.h"

namespace lispc {
namespace {

class FormatReader {
public:
  FormatReader(std::string_view who, const char *format, std::va_list &arguments)
      : who(who), format(format), next(format), arguments(arguments) {}

  /// Reads a list up to the closer, and steps over it.
  Value readUntil(char closer) {
    ListBuilder values;
    for (char letter = *next++; letter != closer; letter = *next++) {
      if (letter == 'v')
        values.append(valueOf(va_arg(arguments, const lispc_value *)));
      else if (letter != ' ')
        values.append(adaptToDialect(readPlain(letter)));
    }
    return values.finish();
  }

private:
  Value readPlain(char letter) {
    switch (letter) {
    case 'i':
      return fixnum(va_arg(arguments, int));
    case 'l':
      return integers::fromInt64(va_arg(arguments, int64_t));
    case 'd':
      return flonum(va_arg(arguments, double));
    case 'b':
      return boolean(va_arg(arguments, int) != 0);
    case 's':
      return makeString(checkedText(who, va_arg(arguments, const char *)));
    case 'y':
      return checkedSymbol(who, va_arg(arguments, const char *));
    case 'x':
      return readBytes();
    case '(':
      return readUntil(')');
    default:
      raiseWrongType(who, "a format of the letters ildbsyxv and matching parentheses",
                     makeString(format));
    }
  }

  Value readBytes() {
    const auto *bytes = va_arg(arguments, const uint8_t *);
    const size_t count = va_arg(arguments, size_t);
    if (bytes == nullptr && count > 0)
      raiseError(who, "expected bytes, got NULL");
    return makeBytevector({bytes, count});
  }

  std::string_view who;
  const char *format;
  const char *next;
  std::va_list &arguments;
};

} // namespace

std::span<const Value> readFormattedValues(std::string_view who, const char *format,
                                           std::va_list &arguments) {
  return listToVector(FormatReader(who, checkedText(who, format), arguments).readUntil('\0'))
      .as<Vector>()
      .elements();
}

const char *checkedText(std::string_view who, const char *text) {
  if (text == nullptr)
    raiseError(who, "expected text, got NULL");
  return text;
}

Value checkedSymbol(std::string_view who, const char *text) {
  return intern(toUtf8(makeString(checkedText(who, text))));
}

} // namespace lispc
