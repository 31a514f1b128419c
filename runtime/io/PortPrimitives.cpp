// The primitives that open, inspect and close ports.
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/io/Port.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Bytes.h"

namespace lispc::primitives {
namespace {

std::string_view gatheredOutput(std::string_view who, Value port, PortAbility ability) {
  const Port &output = port.as<Port>();
  if (output.abilities != ability || output.descriptor != Port::inMemory)
    raiseWrongType(who, ability == WritesText ? "a string output port" : "a bytevector output port",
                   port);
  return {output.buffer, output.position};
}

} // namespace

Value standardInput() { return standardInputPort(); }
Value standardOutput() { return standardOutputPort(); }
Value standardError() { return standardErrorPort(); }

Value portHasAbility(Value port, Value abilities) {
  return boolean((port.as<Port>().abilities & toIndex(abilities)) != 0);
}

Value isPortOpen(Value port) {
  const Port &actual = standInFor(port).as<Port>();
  return boolean(loadShared(actual.reader) != ReaderState::MustClose && loadShared(actual.isOpen));
}

Value openFile(Value who, Value path, Value ability) {
  return openFilePort(symbolName(who), path, static_cast<PortAbility>(toIndex(ability)));
}

Value openInputString(Value string) { return openMemoryInputPort(toUtf8(string), ReadsText); }

Value openInputBytevector(Value bytevector) {
  const Value port = openMemoryInputPort(bytesOf(bytevector), ReadsBytes);
  keepAlive(bytevector);
  return port;
}

Value openOutputString() { return openMemoryOutputPort(WritesText); }
Value openOutputBytevector() { return openMemoryOutputPort(WritesBytes); }

Value outputString(Value port) {
  const Locked locked(lockOf(port));
  const Value string =
      makeStringKeepingBytes(gatheredOutput("get-output-string", port, WritesText));
  keepAlive(port);
  return string;
}

Value outputBytevector(Value port) {
  const Locked locked(lockOf(port));
  const Value bytevector = toBytevector(gatheredOutput("get-output-bytevector", port, WritesBytes));
  keepAlive(port);
  return bytevector;
}

Value unreadBytes(Value port, Value count) {
  const Locked locked(lockOf(port));
  return toBytevector(port.as<Port>().unread().substr(0, toIndex(count)));
}

Value closeAnyPort(Value who, Value port) {
  Lock &lock = lockOf(port);
  if (const Locked locked(lock, [&] { return leaveClosingToReader(port.as<Port>()); });
      !locked.hasGivenUp)
    closePort(symbolName(who), port.as<Port>());
  return unspecified;
}

} // namespace lispc::primitives
