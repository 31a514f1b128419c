// Sets of run-time types. Primitive signatures, checks and type inference all speak in them.
#pragma once

#include "runtime/core/Value.h"

#include <string>

namespace lispc {

struct TypeSet {
  uint32_t bits = 0;

  bool operator==(const TypeSet &) const = default;
  constexpr TypeSet operator|(TypeSet other) const { return {bits | other.bits}; }
  constexpr TypeSet operator&(TypeSet other) const { return {bits & other.bits}; }
  constexpr TypeSet operator-(TypeSet other) const { return {bits & ~other.bits}; }
  constexpr bool isEmpty() const { return bits == 0; }
  constexpr bool within(TypeSet other) const { return (*this - other).isEmpty(); }
  constexpr bool overlaps(TypeSet other) const { return !(*this & other).isEmpty(); }
};

namespace types {

/// The type of an expression that never returns.
inline constexpr TypeSet None{0};
/// A fixnum that is not negative.
inline constexpr TypeSet Index{1U << 0};
inline constexpr TypeSet NegativeFixnum{1U << 1};
inline constexpr TypeSet Flonum{1U << 2};
inline constexpr TypeSet Bignum{1U << 3};
inline constexpr TypeSet Ratio{1U << 4};
inline constexpr TypeSet Complex{1U << 5};
inline constexpr TypeSet Pair{1U << 6};
inline constexpr TypeSet Null{1U << 7};
inline constexpr TypeSet False{1U << 8};
inline constexpr TypeSet True{1U << 9};
inline constexpr TypeSet Unspecified{1U << 10};
inline constexpr TypeSet EndOfFile{1U << 11};
inline constexpr TypeSet Character{1U << 12};
inline constexpr TypeSet Symbol{1U << 13};
inline constexpr TypeSet String{1U << 14};
inline constexpr TypeSet Bytevector{1U << 15};
inline constexpr TypeSet Vector{1U << 16};
inline constexpr TypeSet Procedure{1U << 17};
inline constexpr TypeSet Record{1U << 18};
inline constexpr TypeSet Box{1U << 19};
inline constexpr TypeSet Table{1U << 20};
inline constexpr TypeSet Port{1U << 21};
inline constexpr TypeSet Error{1U << 22};
inline constexpr TypeSet Opaque{1U << 23};
inline constexpr TypeSet NumericVector{1U << 24};
/// The markers `unbound` and `multipleValues`.
inline constexpr TypeSet Marker{1U << 25};

inline constexpr TypeSet Fixnum = Index | NegativeFixnum;
inline constexpr TypeSet ExactInteger = Fixnum | Bignum;
inline constexpr TypeSet ExactRational = ExactInteger | Ratio;
inline constexpr TypeSet Real = ExactRational | Flonum;
inline constexpr TypeSet Number = Real | Complex;
inline constexpr TypeSet Boolean = False | True;
inline constexpr TypeSet List = Pair | Null;
inline constexpr TypeSet Any{(1U << 26) - 1};

} // namespace types

/// The set that holds only the type of `value`.
TypeSet typeOf(Value value);

inline bool hasType(Value value, TypeSet type) { return typeOf(value).within(type); }

/// The set in the words of an error message, such as "a pair" or "a string or a symbol".
std::string describe(TypeSet type);

/// The set as IR dumps show it, such as "fixnum|flonum".
std::string abbreviate(TypeSet type);

} // namespace lispc
