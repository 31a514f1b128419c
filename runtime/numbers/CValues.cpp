#include "runtime/numbers/CValues.h"

#include "runtime/core/Objects.h"
#include "runtime/numbers/Integers.h"

#include <climits>
#include <cstring>

namespace lispc {

size_t sizeOf(CType type) {
  switch (type) {
  case CType::Void:
    return 0;
  case CType::Int8:
  case CType::Uint8:
    return 1;
  case CType::Int16:
  case CType::Uint16:
    return 2;
  case CType::Int32:
  case CType::Uint32:
  case CType::Float:
    return 4;
  default:
    return 8;
  }
}

bool isSigned(CType type) {
  return type == CType::Int8 || type == CType::Int16 || type == CType::Int32 ||
         type == CType::Int64;
}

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
  if (type == CType::Float)
    return flonum(std::bit_cast<float>(static_cast<uint32_t>(word)));
  if (type == CType::Double)
    return flonum(std::bit_cast<double>(word));
  const size_t unusedBits = CHAR_BIT * (sizeof word - sizeOf(type));
  word <<= unusedBits;
  return isSigned(type) ? integers::fromInt64(static_cast<int64_t>(word) >> unusedBits)
                        : integers::fromWide(word >> unusedBits);
}

uint64_t loadCWord(CType type, const void *address) {
  uint64_t word = 0;
  std::memcpy(&word, address, sizeOf(type));
  return word;
}

} // namespace lispc
