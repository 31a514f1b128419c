// The types of C functions, as the expander passes them to the emitter and to the runtime.
//
// A signature is a symbol with a letter for the result and one for each parameter. A dot stands
// where C has `...`. So `int snprintf(char *, size_t, const char *, ...)`, called with one double,
// is `ipQp.d`.
//
// On the Lisp side, a float or a double is a flonum, and an integer is an exact one in the range of
// its type. An address is such an integer too, or a bytevector, which stands for its first byte.
#pragma once

#include "runtime/numbers/CValues.h"

#include <array>

namespace lispc {

inline constexpr char variadicMark = '.';
inline constexpr size_t maximumForeignArity = 32;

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

} // namespace lispc
