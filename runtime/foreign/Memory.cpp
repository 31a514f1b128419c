// The primitives that read and write C's memory.
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/foreign/Signature.h"
#include "runtime/io/FileNames.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Bytes.h"

#include <cerrno>
#include <cstring>

namespace lispc::primitives {
namespace {

/// Only in a bytevector can the offset be checked.
char *locate(Value who, size_t size, Value place, Value offset) {
  if (place.is<Bytevector>() &&
      (fixnumValue(offset) < 0 || toIndex(offset) + size > place.as<Bytevector>().size()))
    raiseBadIndex(symbolName(who), place, offset);
  return reinterpret_cast<char *>(toCWord(place) + fixnumValue(offset));
}

} // namespace

Value keepValueAlive(Value /*value*/) { return unspecified; }

Value loadCValue(Value who, Value letter, Value place, Value offset) {
  const CType type = Signature(letter).result;
  return decodeCValue(type, loadCWord(type, locate(who, sizeOf(type), place, offset)));
}

Value storeCValue(Value who, Value letter, Value place, Value offset, Value value) {
  const CType type = Signature(letter).result;
  const uint64_t word = encodeCValue(type, value);
  std::memcpy(locate(who, sizeOf(type), place, offset), &word, sizeOf(type));
  return unspecified;
}

Value loadCBytes(Value who, Value count, Value place, Value offset) {
  const Value bytes = toBytevector({locate(who, toIndex(count), place, offset), toIndex(count)});
  keepAlive(place);
  return bytes;
}

Value storeCBytes(Value who, Value count, Value place, Value offset, Value bytes) {
  std::memmove(locate(who, toIndex(count), place, offset), bytesOf(bytes).data(), toIndex(count));
  return unspecified;
}

Value addressOfPlace(Value place, Value offset) {
  return fromCWord(toCWord(place) + toIndex(offset), 0);
}

Value readErrno() { return fixnum(errno); }

Value clearErrno() {
  errno = 0;
  return unspecified;
}

Value stringToC(Value who, Value string) {
  checkCString(symbolName(who), string);
  const std::string text = toUtf8(string);
  return makeBytevector({reinterpret_cast<const uint8_t *>(text.c_str()), text.size() + 1});
}

Value stringAtAddress(Value address) {
  return makeStringKeepingBytes(reinterpret_cast<const char *>(toCWord(address)));
}

Value bytesAtAddress(Value address, Value count) {
  return makeBytevector({reinterpret_cast<const uint8_t *>(toCWord(address)), toIndex(count)});
}

} // namespace lispc::primitives
