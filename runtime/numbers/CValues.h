// Numbers as C holds them.
#pragma once

#include "runtime/core/Value.h"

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
};

size_t sizeOf(CType type);
bool isSigned(CType type);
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
uint64_t loadCWord(CType type, const void *address);

} // namespace lispc
