#include "runtime/formats/TextSource.h"

#include "runtime/core/Objects.h"
#include "runtime/core/Utf8.h"
#include "runtime/primitives/Functions.h"

#include <charconv>

namespace lispc {
namespace {

/// A binary port serves as well, since the encoding is detected.
Port &checkAnyInput(std::string_view who, Value port) {
  return checkPort(who, port, port.as<Port>().allows(ReadsBytes) ? ReadsBytes : ReadsText);
}

std::string hexadecimal(uint32_t number, size_t width) {
  char digits[8];
  std::string text(digits, std::to_chars(digits, std::end(digits), number, 16).ptr);
  for (char &digit : text)
    digit = digit >= 'a' ? digit - 'a' + 'A' : digit;
  return std::string(width - std::min(width, text.size()), '0') + text;
}

} // namespace

TextSource::TextSource(Value who, Value port, ErrorCategory category, Encoding encoding)
    : who(symbolName(who)), locked(lockOf(port)), port(checkAnyInput(this->who, port)),
      tracker(TextTracker::of(this->who, this->port, encoding)), category(category) {}

bool TextSource::readMore() {
  const size_t tokenBytes = port.unread().size();
  if (port.hasEnded)
    return false;
  if (tokenBytes > longestToken)
    refuse(0, "what starts here does not end within 256 MiB");
  if (lastCharacter != SIZE_MAX &&
      place().characters + tokenBytes / maximumUtf8Bytes > lastCharacter)
    refuseLength();
  return lispc::readMore(who, port);
}

size_t TextSource::measureCharacter(size_t offset) {
  const auto lead = static_cast<unsigned char>(peek(offset));
  const size_t announced = std::clamp<size_t>(std::countl_one(lead), 1, maximumUtf8Bytes);
  char32_t code = 0;
  if (peek(offset + announced - 1) != end)
    if (const size_t size = decodeUtf8(port.unread().substr(offset), code); size > 0)
      return size;
  if (tracker.encoding != Encoding::Utf8)
    refuse(offset, "the text is not valid UTF-16");
  refuse(offset,
         "the text is not UTF-8, since it has the byte 0x" + hexadecimal(lead, 2) +
             (category == ErrorCategory::Csv ? "; save it as UTF-8, or name its encoding" : ""));
}

std::string TextSource::describe(size_t offset) {
  const int byte = peek(offset);
  if (byte == end)
    return "the end of the input";
  if (byte >= ' ' && byte <= '~')
    return byte == '\'' ? "\"'\"" : std::string{'\'', static_cast<char>(byte), '\''};
  char32_t code = byte;
  if (byte >= 0x80) {
    const size_t size = measureCharacter(offset);
    decodeUtf8(port.unread().substr(offset, size), code);
  }
  return "U+" + hexadecimal(code, 4);
}

void TextSource::refuseLength() { refuse(0, "the text has more characters than its limit"); }

void TextSource::refuse(size_t offset, std::string message) {
  TextPlace there = place();
  there.advance(first(offset));
  // No destructor runs once the error is raised, so the strings are freed before.
  const Value text = [&, words = std::move(message)] {
    const std::string line = std::to_string(there.line);
    const std::string column = std::to_string(there.column);
    return makeStringKeepingBytes(
        (port.name != nullptr ? port.name + (":" + line) + ":" : "line " + line + ", column ") +
        column + ": " + words);
  }();
  raiseObject(makeError(intern(who), text, emptyList, category));
}

namespace primitives {

Value startText(Value who, Value port, Value encoding) {
  TextSource source(who, port, ErrorCategory::General, static_cast<Encoding>(toIndex(encoding)));
  return fromIndex(source.place().characters);
}

Value addInput(Value port, Value text) {
  const Locked locked(lockOf(port));
  appendInput(port.as<Port>(), toUtf8(text));
  return unspecified;
}

Value portName(Value port) {
  const char *name = port.as<Port>().name;
  return name != nullptr ? makeStringKeepingBytes(name) : falseValue;
}

} // namespace primitives
} // namespace lispc
