// The types of C functions, as the expander passes them to the emitter and to the runtime.
//
// A signature is a symbol with a letter for the result and one for each parameter. A dot stands
// where C has `...`. So `int snprintf(char *, size_t, const char *, ...)`, called with one double,
// is `ipQp.d`. A structure has the letters of its fields in braces, with one for each element of an
// array: `div` is `{ii}ii`.
//
// On the Lisp side, a float or a double is a flonum, and an integer is an exact one in the range of
// its type. An address is such an integer too, or a bytevector, which stands for its first byte.
// A structure is a bytevector of at least its size.
#pragma once

#include "runtime/numbers/CValues.h"

#include <algorithm>
#include <array>

namespace lispc {

inline constexpr char variadicMark = '.';
inline constexpr char endOfStructure = '}';
inline constexpr size_t maximumForeignArity = 32;

struct Signature {
  explicit Signature(Value symbol);

  std::span<const CType> parameters() const { return std::span(types).first(count); }

  bool hasStructure() const {
    return result == CType::Structure || std::ranges::count(parameters(), CType::Structure) > 0;
  }

  /// Whether it takes nothing, or just an int.
  bool fitsSignalHandler() const {
    return !hasStructure() &&
           (count == 0 || (count == 1 && sizeOf(types[0]) == sizeof(int) && !isFloating(types[0])));
  }

  CType result;
  bool isVariadic = false;
  /// How many parameters come before `...`.
  size_t fixedCount = 0;

private:
  std::array<CType, maximumForeignArity> types{};
  size_t count = 0;
};

} // namespace lispc
