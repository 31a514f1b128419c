// The primitives that write to ports.
#include "runtime/control/Error.h"
#include "runtime/core/Utf8.h"
#include "runtime/io/Port.h"
#include "runtime/io/Printer.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Bytes.h"
#include "runtime/text/Strings.h"

#include <charconv>

namespace lispc::primitives {
namespace {

void writeCharacters(std::string_view who, Port &port, std::u32string_view characters) {
  char chunk[1024];
  size_t size = 0;
  for (const char32_t code : characters) {
    if (size + maximumUtf8Bytes > sizeof chunk)
      writeBytes(who, port, {chunk, std::exchange(size, 0)});
    if (code < 0x80)
      chunk[size++] = static_cast<char>(code);
    else
      size += encodeUtf8(code, chunk + size);
  }
  writeBytes(who, port, {chunk, size});
}

void writeFixnum(std::string_view who, Port &port, int64_t number) {
  char digits[24];
  writeBytes(who, port, {digits, std::to_chars(digits, std::end(digits), number).ptr});
}

} // namespace

Value printValue(Value who, Value value, Value port, Value modeNumber) {
  const Locked locked(lockOf(port));
  const std::string_view name = symbolName(who);
  const auto mode = static_cast<PrintMode>(toIndex(modeNumber));
  Port &output = checkPort(name, port, WritesText);
  if (isFixnum(value))
    writeFixnum(name, output, fixnumValue(value));
  else if (mode == PrintMode::Display && value.is<String>())
    writeCharacters(name, output, charactersOf(value));
  else
    writeBytes(name, output, toText(value, mode));
  keepAlive(value);
  return unspecified;
}

Value printLine(Value who, Value items, Value port) {
  const Locked locked(lockOf(port));
  for (const Value item : ListElements(items))
    printValue(who, item, port, fixnum(static_cast<int>(PrintMode::Display)));
  return writeCharacter(who, character('\n'), port);
}

Value writeCharacter(Value who, Value written, Value port) {
  const Locked locked(lockOf(port));
  Port &output = checkPort(symbolName(who), port, WritesText);
  const char32_t code = characterValue(written);
  if (code < 0x80)
    writeByte(symbolName(who), output, static_cast<char>(code));
  else
    writeCharacters(symbolName(who), output, {&code, 1});
  return unspecified;
}

Value writeString(Value string, Value port, Value start, Value end) {
  constexpr std::string_view who = "write-string";
  const Locked locked(lockOf(port));
  writeCharacters(who, checkPort(who, port, WritesText), charactersOf(string, start, end));
  keepAlive(string);
  return unspecified;
}

Value writeOctet(Value octet, Value port) {
  constexpr std::string_view who = "write-u8";
  const Locked locked(lockOf(port));
  if (!isFixnum(octet) || toIndex(octet) > UINT8_MAX)
    raiseWrongType(who, "a byte", octet);
  writeByte(who, checkPort(who, port, WritesBytes), static_cast<char>(toIndex(octet)));
  return unspecified;
}

Value writeBytevector(Value bytevector, Value port, Value start, Value end) {
  constexpr std::string_view who = "write-bytevector";
  const Locked locked(lockOf(port));
  writeBytes(who, checkPort(who, port, WritesBytes), bytesOf(bytevector, start, end));
  keepAlive(bytevector);
  return unspecified;
}

Value flushOutput(Value port) {
  constexpr std::string_view who = "flush-output-port";
  const Locked locked(lockOf(port));
  Port &output = port.as<Port>();
  if (!output.allows(WritesText) && !output.allows(WritesBytes))
    raiseWrongType(who, "an open output port", port);
  if (!output.isInput())
    flushPort(who, output);
  return unspecified;
}

} // namespace lispc::primitives
