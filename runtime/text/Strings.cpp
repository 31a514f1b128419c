// The primitives that make, compare and search strings, and convert them to and from symbols.
#include "runtime/text/Strings.h"

#include "runtime/control/Error.h"
#include "runtime/core/Utf8.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Bytes.h"

#include <algorithm>
#include <cstring>

namespace lispc {

Value toString(std::u32string_view characters) {
  const Value string = makeUninitializedString(characters.size());
  std::ranges::copy(characters, string.as<String>().data());
  return string;
}

namespace primitives {

Value makeFilledString(Value length, Value fill) {
  const Value string = makeUninitializedString(toIndex(length));
  std::ranges::fill(string.as<String>().elements(), characterValue(fill));
  return string;
}

Value appendStrings(size_t count, const Value *arguments) {
  size_t length = 0;
  for (const Value part : std::span(arguments, count)) {
    if (!part.is<String>())
      raiseWrongType("string-append", "a string", part);
    length += part.as<String>().size();
  }
  const Value string = makeUninitializedString(length);
  char32_t *next = string.as<String>().data();
  for (const Value part : std::span(arguments, count))
    next = std::copy_n(part.as<String>().data(), part.as<String>().size(), next);
  return string;
}

Value substring(Value string, Value start, Value end) {
  const Value part = toString(charactersOf(string, start, end));
  keepAlive(string);
  return part;
}

Value copyIntoString(Value target, Value at, Value source, Value start, Value end) {
  const std::u32string_view part = charactersOf(source, start, end);
  std::memmove(target.as<String>().data() + toIndex(at), part.data(),
               part.size() * sizeof(char32_t));
  return unspecified;
}

Value isStringEqual(Value left, Value right) {
  return boolean(std::ranges::equal(left.as<String>().elements(), right.as<String>().elements()));
}

Value compareStrings(Value left, Value right) {
  return fixnum(charactersOf(left).compare(charactersOf(right)));
}

Value searchString(Value string, Value pattern, Value start, Value end) {
  const size_t index =
      charactersOf(string, fixnum(0), end).find(charactersOf(pattern), toIndex(start));
  return index == std::u32string_view::npos ? falseValue : fromIndex(index);
}

Value stringToUtf8(Value string, Value start, Value end) {
  std::string bytes;
  for (const char32_t code : charactersOf(string, start, end))
    appendUtf8(bytes, code);
  return toBytevector(bytes);
}

Value utf8ToString(Value bytevector, Value start, Value end) {
  const Value string = makeString(bytesOf(bytevector, start, end));
  keepAlive(bytevector);
  return string;
}

Value bytesToString(Value bytevector) {
  const Value string = makeStringKeepingBytes(bytesOf(bytevector));
  keepAlive(bytevector);
  return string;
}

Value stringToSymbol(Value string) { return intern(toUtf8(string)); }

Value symbolToString(Value symbol) {
  const Value string = makeStringKeepingBytes(symbolName(symbol));
  keepAlive(symbol);
  return string;
}

Value generateSymbol(Value prefix) {
  static std::atomic<uint64_t> count = 0;
  const std::string stem = prefix.is<String>() ? toUtf8(prefix) : std::string(symbolName(prefix));
  return makeUninternedSymbol(stem + std::to_string(++count));
}

} // namespace primitives
} // namespace lispc
