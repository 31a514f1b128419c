// What the compiler knows about a value: a lattice that type inference climbs.
#pragma once

#include "runtime/core/TypeSet.h"

namespace lispc::ir {

/// The exact integers from `low` to `high`. A bound outside the fixnums is not exact: it tells only
/// whether it lies above or below them.
struct Range {
  static constexpr int64_t belowFixnums = fixnumMin - 1;
  static constexpr int64_t aboveFixnums = fixnumMax + 1;

  static constexpr Range all() { return {belowFixnums, aboveFixnums}; }
  static constexpr Range none() { return {aboveFixnums, belowFixnums}; }

  bool operator==(const Range &) const = default;
  bool isEmpty() const { return low > high; }
  bool within(Range other) const { return low >= other.low && high <= other.high; }
  bool fitsFixnum() const { return within({fixnumMin, fixnumMax}); }

  int64_t low;
  int64_t high;
};

/// The lengths that a sequence can have. The allocator refuses anything longer.
inline constexpr Range lengthRange{0, int64_t{1} << 40};

/// Products of two such integers, and sums of a few of those, are fixnums.
inline constexpr Range smallRange{-(int64_t{1} << 29) + 1, (int64_t{1} << 29) - 1};

/// Where a number is likely to come from. Unlike the rest of a Type, this is only a guess. It
/// decides which cases of arithmetic are worth code in line, and never whether a check is needed.
enum Hint : uint8_t { FromFixnum = 1, FromFlonum = 2, FromUnknown = 4 };

struct Type {
  /// Any value in the set.
  static Type of(TypeSet set);
  static Type integers(Range range);
  static Type inexactComplex();
  static Type ofConstant(Value value);
  static Type any() { return of(types::Any); }

  bool operator==(const Type &) const = default;
  bool isEmpty() const { return set.isEmpty(); }
  bool is(TypeSet other) const { return set.within(other); }
  bool mayBe(TypeSet other) const { return set.overlaps(other); }
  bool isWord() const { return is(types::ExactInteger) && !mayExceedWord; }
  bool isInexactComplex() const { return is(types::Complex) && !mayBeExactComplex; }
  bool isLikelyFlonum() const;
  bool isLikelyFixnum() const;

  Type join(const Type &other) const;
  /// A join that moves a growing bound a long way, so that inference ends.
  Type widen(const Type &other) const;
  Type restrictTo(TypeSet allowed) const;
  Type without(TypeSet excluded) const { return restrictTo(set - excluded); }
  /// Restricts the exact integers, and leaves the rest.
  Type restrictTo(Range allowed) const;
  /// The same, for the integers from 0 to 2^64 - 1.
  Type restrictToWords() const;

  TypeSet set = types::None;
  uint8_t hints = 0;
  /// Whether it may be an exact integer that is negative, or has more than 64 bits.
  bool mayExceedWord = false;
  bool mayBeExactComplex = false;
  /// Bounds the value if it is an exact integer.
  Range range = Range::none();
  /// If the value is a record, this is its type's descriptor. It is #f where the type is not known.
  Value recordType = falseValue;
};

/// How a parameter, result or variable holds its value. All but Tagged are raw machine numbers.
enum class Representation : uint8_t { Tagged, Flonum, Word, Complex };

Representation representationOf(const Type &type);

/// As IR dumps show it.
std::string toString(const Type &type);

} // namespace lispc::ir
