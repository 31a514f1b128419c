// Numbers as C holds them.
#pragma once

#include "runtime/core/Value.h"

#include <climits>
#include <cstring>

namespace lispc {

enum class CType : char {
  Void = 'v',
  Int8 = 'b',
  Uint8 = 'B',
  Int16 = 'h',
  Uint16 = 'H',
  Int32 = 'i',
  Uint32 = 'I',
  Int64 = 'q',
  Uint64 = 'Q',
  Float = 'f',
  Double = 'd',
  Address = 'p',
  /// Only in a signature.
  Structure = '{',
};

// The inline functions serve the printer, which must not bring in the arithmetic of bignums.

inline size_t sizeOf(CType type) {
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

inline bool isSigned(CType type) {
  return type == CType::Int8 || type == CType::Int16 || type == CType::Int32 ||
         type == CType::Int64;
}

inline bool isFloating(CType type) { return type == CType::Float || type == CType::Double; }

struct IntegerBounds {
  Value lowest;
  Value highest;
};

IntegerBounds boundsOf(CType integerType);

/// An integer modulo 2^64, or the address of a bytevector's first byte.
uint64_t toCWord(Value value) asm("lispc_to_c_word");

/// The exact integer that a word of C stands for.
Value fromCWord(uint64_t word, uint64_t isSignedWord) asm("lispc_from_c_word");

/// A word whose low bytes are the C form of the value.
uint64_t encodeCValue(CType type, Value value);

/// Bytes beyond the size of the type are ignored. Void gives zero.
Value decodeCValue(CType type, uint64_t word);

/// The word whose low bytes are those at `address`.
inline uint64_t loadCWord(CType type, const void *address) {
  uint64_t word = 0;
  std::memcpy(&word, address, sizeOf(type));
  return word;
}

/// Each takes the low bytes of the word.
inline double widenFloating(CType type, uint64_t word) {
  return type == CType::Float ? std::bit_cast<float>(static_cast<uint32_t>(word))
                              : std::bit_cast<double>(word);
}

inline uint64_t widenInteger(CType type, uint64_t word) {
  const size_t unusedBits = CHAR_BIT * (sizeof word - sizeOf(type));
  word <<= unusedBits;
  return isSigned(type) ? static_cast<uint64_t>(static_cast<int64_t>(word) >> unusedBits)
                        : word >> unusedBits;
}

} // namespace lispc
