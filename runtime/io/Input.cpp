// The primitives that read from ports. Each byte that is not part of valid UTF-8 reads as U+FFFD,
// except that a string port gives back the characters of its string.
#include "runtime/core/Utf8.h"
#include "runtime/io/Port.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Bytes.h"

#include <algorithm>

namespace lispc::primitives {
namespace {

/// Whether the unread input holds `count` bytes, once as many as possible have been read.
bool hasBytes(std::string_view who, Port &port, size_t count) {
  while (port.filled - port.position < count)
    if (!readMore(who, port))
      return false;
  return true;
}

struct EncodedCharacter {
  Value value;
  size_t size;
};

bool isContinuationByte(char byte) { return (byte & 0xC0) == 0x80; }

[[gnu::noinline]] EncodedCharacter decodeAhead(std::string_view who, Port &port, size_t offset) {
  if (!hasBytes(who, port, offset + 1))
    return {endOfFile, 0};
  // Wait only for bytes that could still complete the character.
  const size_t announced = std::countl_one(static_cast<unsigned char>(port.unread()[offset]));
  for (size_t index = 1; index < std::min(announced, maximumUtf8Bytes); ++index)
    if (!hasBytes(who, port, offset + index + 1) ||
        !isContinuationByte(port.unread()[offset + index]))
      break;
  std::string_view rest = port.unread().substr(offset);
  const size_t available = rest.size();
  const char32_t code = port.isStringPort() ? takeCharacterKeepingBytes(rest) : takeCharacter(rest);
  return {character(code), available - rest.size()};
}

/// The character that starts `offset` bytes into the unread input.
EncodedCharacter characterAhead(std::string_view who, Port &port, size_t offset = 0) {
  if (port.position + offset < port.filled) {
    const auto byte = static_cast<unsigned char>(port.buffer[port.position + offset]);
    if (byte < 0x80)
      return {character(byte), 1};
  }
  return decodeAhead(who, port, offset);
}

Value takeString(Port &port, size_t size) {
  const std::string_view bytes = port.unread().substr(0, size);
  const Value string = port.isStringPort() ? makeStringKeepingBytes(bytes) : makeString(bytes);
  port.position += bytes.size();
  return string;
}

/// The offset of the first CR or LF from `start` on, or the size. The C library's search for one
/// byte is several times as fast as a loop. Windows keep it from running on to the end for each
/// line.
size_t findLineEnd(std::string_view text, size_t start) {
  constexpr size_t windowBytes = 512;
  for (; start < text.size(); start += windowBytes) {
    const std::string_view window = text.substr(start, windowBytes);
    const size_t newline = window.find('\n');
    if (const size_t end = std::min(newline, window.substr(0, newline).find('\r')); end != SIZE_MAX)
      return start + end;
  }
  return text.size();
}

/// The number of bytes before the next line end, or before the end of the input.
size_t measureLine(std::string_view who, Port &port) {
  size_t size = 0;
  do
    size = findLineEnd(port.unread(), size);
  while (size == port.unread().size() && readMore(who, port));
  return size;
}

Value octetOrEnd(int byte) { return byte < 0 ? endOfFile : fixnum(byte); }

[[gnu::noinline]] Value readAnyCharacter(Value port) {
  constexpr std::string_view who = "read-char";
  const Locked locked(lockOf(port));
  Port &input = checkTextualInput(who, port);
  const EncodedCharacter next = characterAhead(who, input);
  input.position += next.size;
  return next.value;
}

} // namespace

/// The usual case takes no lock and makes no call, so it saves no registers.
Value readCharacter(Value port) {
  Port &input = port.as<Port>();
  if (threading == nullptr && input.position < input.filled && input.allows(ReadsText))
    if (const auto byte = static_cast<unsigned char>(input.buffer[input.position]); byte < 0x80) {
      ++input.position;
      return character(byte);
    }
  return readAnyCharacter(port);
}

Value peekCharacter(Value port) {
  constexpr std::string_view who = "peek-char";
  const Locked locked(lockOf(port));
  return characterAhead(who, checkTextualInput(who, port)).value;
}

Value readLine(Value port) {
  constexpr std::string_view who = "read-line";
  const Locked locked(lockOf(port));
  Port &input = checkTextualInput(who, port);
  if (peekByte(port, who) < 0)
    return endOfFile;
  const Value line = takeString(input, measureLine(who, input));
  if (readByte(port, who) == '\r' && peekByte(port, who) == '\n')
    ++input.position;
  return line;
}

Value readString(Value count, Value port) {
  constexpr std::string_view who = "read-string";
  const Locked locked(lockOf(port));
  Port &input = checkTextualInput(who, port);
  size_t size = 0;
  for (size_t taken = 0; taken < toIndex(count); ++taken) {
    const EncodedCharacter next = characterAhead(who, input, size);
    if (next.value == endOfFile)
      return taken == 0 ? endOfFile : takeString(input, size);
    size += next.size;
  }
  return takeString(input, size);
}

Value isCharacterReady(Value port) { return boolean(isReady("char-ready?", port, ReadsText)); }

Value readOctet(Value port) {
  constexpr std::string_view who = "read-u8";
  const Locked locked(lockOf(port));
  checkPort(who, port, ReadsBytes);
  return octetOrEnd(readByte(port, who));
}

Value peekOctet(Value port) {
  constexpr std::string_view who = "peek-u8";
  const Locked locked(lockOf(port));
  checkPort(who, port, ReadsBytes);
  return octetOrEnd(peekByte(port, who));
}

Value isOctetReady(Value port) { return boolean(isReady("u8-ready?", port, ReadsBytes)); }

Value awaitBytes(Value who, Value count, Value port) {
  const Locked locked(lockOf(port));
  hasBytes(symbolName(who), checkPort(symbolName(who), port, ReadsBytes), toIndex(count));
  return unspecified;
}

Value readBytevector(Value who, Value count, Value port) {
  const Locked locked(lockOf(port));
  Port &input = checkPort(symbolName(who), port, ReadsBytes);
  if (!hasBytes(symbolName(who), input, toIndex(count)) && input.unread().empty())
    return endOfFile;
  const Value bytevector = toBytevector(input.unread().substr(0, toIndex(count)));
  input.position += bytevector.as<Bytevector>().size();
  return bytevector;
}

} // namespace lispc::primitives
