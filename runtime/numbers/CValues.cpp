#include "runtime/numbers/CValues.h"

#include "runtime/core/Objects.h"
#include "runtime/numbers/Integers.h"

namespace lispc {

IntegerBounds boundsOf(CType integerType) {
  const __int128 count = __int128{1} << (CHAR_BIT * sizeOf(integerType));
  const __int128 start = isSigned(integerType) ? -count / 2 : 0;
  return {integers::fromWide(start), integers::fromWide(start + count - 1)};
}

uint64_t toCWord(Value value) {
  if (value.is<Bytevector>())
    return reinterpret_cast<uint64_t>(value.as<Bytevector>().data());
  return integers::lowBits(value);
}

Value fromCWord(uint64_t word, uint64_t isSignedWord) {
  return isSignedWord != 0 ? integers::fromInt64(static_cast<int64_t>(word))
                           : integers::fromWide(word);
}

uint64_t encodeCValue(CType type, Value value) {
  if (type == CType::Float)
    return std::bit_cast<uint32_t>(static_cast<float>(flonumValue(value)));
  return type == CType::Double ? std::bit_cast<uint64_t>(flonumValue(value)) : toCWord(value);
}

Value decodeCValue(CType type, uint64_t word) {
  if (type == CType::Void)
    return fixnum(0);
  if (isFloating(type))
    return flonum(widenFloating(type, word));
  return fromCWord(widenInteger(type, word), isSigned(type) ? 1 : 0);
}

} // namespace lispc
