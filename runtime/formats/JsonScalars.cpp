#include "runtime/formats/JsonScalars.h"

#include "runtime/core/Objects.h"
#include "runtime/core/Utf8.h"
#include "runtime/numbers/NumberText.h"

#include <charconv>

namespace lispc::json {
namespace {

/// To convert this many digits takes about a fortieth of a second.
constexpr size_t longestNumber = 1'000'000;
/// So many always fit a fixnum.
constexpr size_t mostFixnumDigits = 18;

constexpr std::string_view escapeLetters = "\"\\/bfnrt";
constexpr std::string_view escapedCharacters = "\"\\/\b\f\n\r\t";
/// As in \u20AC.
constexpr size_t unitEscapeBytes = 6;

constexpr ByteSet stringStops = [] {
  ByteSet stops = nonAsciiOr("\"\\");
  std::fill_n(stops.begin(), ' ', true);
  return stops;
}();

struct Escape {
  char32_t code;
  size_t size;
};

char32_t readUnit(TextSource &source, size_t backslash) {
  uint32_t unit = 0;
  for (size_t offset = backslash + 2; offset < backslash + unitEscapeBytes; ++offset) {
    const auto digit = static_cast<char>(source.peek(offset));
    uint32_t value = 0;
    if (std::from_chars(&digit, &digit + 1, value, 16).ec != std::errc())
      refuseUnexpected(source, offset, "a hexadecimal digit");
    unit = 16 * unit + value;
  }
  return unit;
}

Escape readEscape(TextSource &source, size_t backslash) {
  const int letter = source.peek(backslash + 1);
  if (const size_t index = escapeLetters.find(static_cast<char>(letter)); index != SIZE_MAX)
    return {static_cast<char32_t>(escapedCharacters[index]), 2};
  if (letter != 'u')
    refuseUnexpected(source, backslash + 1, "one of \" \\ / b f n r t u after a backslash");
  const char32_t unit = readUnit(source, backslash);
  if (isScalarValue(unit))
    return {unit, unitEscapeBytes};
  const size_t next = backslash + unitEscapeBytes;
  if (isHighSurrogate(unit) && source.peek(next) == '\\' && source.peek(next + 1) == 'u')
    if (const char32_t low = readUnit(source, next); isLowSurrogate(low))
      return {joinSurrogates(unit, low), 2 * unitEscapeBytes};
  source.refuse(backslash, "this escape is half of a surrogate pair, without the other half");
}

struct StringExtent {
  bool isPlain() const { return length + 1 == closingQuote; }

  size_t closingQuote;
  /// In characters.
  size_t length;
};

/// Checks all of the string.
StringExtent measureString(TextSource &source) {
  size_t extraBytes = 1;
  for (size_t offset = 1;;) {
    offset = source.find(offset, [](unsigned char byte) { return stringStops[byte]; });
    const int stop = source.peek(offset);
    if (stop == '"')
      return {offset, offset - extraBytes};
    if (stop == TextSource::end || stop == '\n' || stop == '\r')
      source.refuse(0, "this string is not closed on its line");
    if (stop < ' ')
      source.refuse(offset, "a string must have an escape for " + source.describe(offset));
    const size_t size =
        stop == '\\' ? readEscape(source, offset).size : source.measureCharacter(offset);
    offset += size;
    extraBytes += size - 1;
  }
}

/// The bytes between the quotes.
std::string_view contentsOf(const TextSource &source, StringExtent extent) {
  const std::string_view quoted = source.first(extent.closingQuote);
  return quoted.substr(quoted.empty() ? 0 : 1);
}

[[gnu::noinline]] Value decodeString(TextSource &source, StringExtent extent) {
  const Value string = makeUninitializedString(extent.length);
  size_t offset = 1;
  for (size_t index = 0; index < extent.length; ++index) {
    const int byte = source.peek(offset);
    Escape next{static_cast<char32_t>(byte & 0x7F), 1};
    if (byte == '\\')
      next = readEscape(source, offset);
    else if (byte >= 0x80)
      next.size = decodeUtf8(source.first(SIZE_MAX).substr(offset), next.code);
    string.as<String>().data()[index] = next.code;
    offset += next.size;
  }
  return string;
}

bool isDigit(int byte) { return byte >= '0' && byte <= '9'; }

/// The offset after the digits there, of which there must be one.
size_t passDigits(TextSource &source, size_t start) {
  const size_t end = source.find(start, [](unsigned char byte) { return !isDigit(byte); });
  if (end == start)
    refuseUnexpected(source, start, "a digit");
  return end;
}

size_t passFractionAndExponent(TextSource &source, size_t offset) {
  if (source.peek(offset) == '.')
    offset = passDigits(source, offset + 1);
  if (const int marker = source.peek(offset); marker != 'e' && marker != 'E')
    return offset;
  const int sign = source.peek(offset + 1);
  return passDigits(source, offset + (sign == '+' || sign == '-' ? 2 : 1));
}

Value toInteger(std::string_view text) {
  if (text.size() > mostFixnumDigits)
    return parseNumber(text);
  const bool isNegative = text.starts_with('-');
  int64_t magnitude = 0;
  for (const char digit : text.substr(isNegative ? 1 : 0))
    magnitude = 10 * magnitude + (digit - '0');
  return fixnum(isNegative ? -magnitude : magnitude);
}

Value toFlonum(TextSource &source, std::string_view text) {
  double number = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc())
    return flonum(number);
  const Value extreme = parseNumber(text);
  if (!isFlonum(extreme) || std::isinf(flonumValue(extreme)))
    source.refuse(0, "this number is too large to be an inexact one");
  return extreme;
}

} // namespace

Value readString(TextSource &source) {
  const StringExtent extent = measureString(source);
  const Value string =
      extent.isPlain() ? makeAsciiString(contentsOf(source, extent)) : decodeString(source, extent);
  source.skip(extent.closingQuote + 1);
  return string;
}

Value readKey(TextSource &source) {
  const StringExtent extent = measureString(source);
  const Value key = extent.isPlain() ? intern(contentsOf(source, extent))
                                     : intern(toUtf8(decodeString(source, extent)));
  source.skip(extent.closingQuote + 1);
  return key;
}

Value readNumber(TextSource &source) {
  const size_t firstDigit = source.peek() == '-' ? 1 : 0;
  const size_t wholeEnd = passDigits(source, firstDigit);
  if (source.peek(firstDigit) == '0' && wholeEnd > firstDigit + 1)
    source.refuse(firstDigit, "a number cannot have a leading zero");
  const size_t end = passFractionAndExponent(source, wholeEnd);
  if (end > longestNumber)
    source.refuse(0, "this number has more than 1,000,000 characters");
  const std::string_view text = source.first(end);
  const Value number = end == wholeEnd ? toInteger(text) : toFlonum(source, text);
  source.skip(end);
  return number;
}

void skipWord(TextSource &source, std::string_view word) {
  for (size_t offset = 0; offset < word.size(); ++offset)
    if (source.peek(offset) != word[offset])
      refuseUnexpected(source, offset, copyToHeap("the rest of " + std::string(word)));
  source.skip(word.size());
}

void refuseUnexpected(TextSource &source, size_t offset, std::string_view expected,
                      std::string_view hint) {
  if (offset == 0 && source.peek() == '/')
    hint = "JSON has no comments";
  std::string message = source.describe(offset);
  message.insert(0, "expected " + std::string(expected) + ", found ");
  if (!hint.empty())
    message.append("; ").append(hint);
  source.refuse(offset, std::move(message));
}

} // namespace lispc::json
