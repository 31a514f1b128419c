// The types of C functions, as the expander passes them to the emitter and to the runtime.
//
// A signature is a symbol with a letter for the result and one for each parameter. A dot stands
// where C has `...`. So `int snprintf(char *, size_t, const char *, ...)`, called with one double,
// is `ipQp.d`.
//
// On the Lisp side, a float or a double is a flonum, and an integer is an exact one in the range of
// its type. An address is such an integer too, or a bytevector, which stands for its first byte.
#pragma once

#include "runtime/core/Value.h"

#include <array>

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

inline constexpr char variadicMark = '.';
inline constexpr size_t maximumForeignArity = 32;

size_t sizeOf(CType type);
bool isSigned(CType type);
inline bool isFloating(CType type) { return type == CType::Float || type == CType::Double; }

struct Signature {
  explicit Signature(Value symbol);

  std::span<const CType> parameters() const { return std::span(types).first(count); }

  /// Whether it takes nothing, or just an int.
  bool fitsSignalHandler() const {
    return count == 0 || (count == 1 && sizeOf(types[0]) == sizeof(int) && !isFloating(types[0]));
  }

  CType result;
  bool isVariadic = false;
  /// How many parameters come before `...`.
  size_t fixedCount = 0;

private:
  std::array<CType, maximumForeignArity> types{};
  size_t count = 0;
};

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
