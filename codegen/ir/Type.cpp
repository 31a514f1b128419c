#include "codegen/ir/Type.h"

#include <algorithm>

namespace lispc::ir {
namespace {

// The values to which widening moves a bound. The small ones leave room to multiply, or to add,
// without overflow.
constexpr int64_t upperStops[] = {smallRange.high, lengthRange.high, fixnumMax,
                                  Range::aboveFixnums};
constexpr int64_t lowerStops[] = {
    0, -1, smallRange.low, -lengthRange.high, fixnumMin, Range::belowFixnums};

Range rangeOf(TypeSet set) {
  if (set.overlaps(types::Bignum))
    return Range::all();
  if (!set.overlaps(types::Fixnum))
    return Range::none();
  return {set.overlaps(types::NegativeFixnum) ? fixnumMin : 0,
          set.overlaps(types::Index) ? fixnumMax : -1};
}

TypeSet integerTypesIn(Range range) {
  if (range.isEmpty())
    return types::None;
  TypeSet set = range.fitsFixnum() ? types::None : types::Bignum;
  if (range.high >= 0 && range.low <= fixnumMax)
    set = set | types::Index;
  if (range.low < 0 && range.high >= fixnumMin)
    set = set | types::NegativeFixnum;
  return set;
}

Range intersect(Range left, Range right) {
  const Range common{std::max(left.low, right.low), std::min(left.high, right.high)};
  return common.isEmpty() ? Range::none() : common;
}

/// Makes the parts of a type agree with each other.
Type normalize(Type type) {
  type.range = intersect(type.range, rangeOf(type.set));
  if (!type.mayExceedWord)
    type.range = intersect(type.range, {0, Range::aboveFixnums});
  type.set = type.set - (types::ExactInteger - integerTypesIn(type.range));
  if (!type.mayBe(types::ExactInteger))
    type.range = Range::none();
  if (!type.mayBe(types::Bignum | types::NegativeFixnum))
    type.mayExceedWord = false;
  if (!type.mayBe(types::Complex))
    type.mayBeExactComplex = false;
  if (!type.mayBe(types::Record))
    type.recordType = falseValue;
  if (!type.mayBe(types::Number))
    type.hints = 0;
  return type;
}

} // namespace

Type Type::of(TypeSet set) {
  uint8_t hints = FromUnknown;
  if ((set & types::Number) == types::Flonum)
    hints = FromFlonum;
  else if (!set.overlaps(types::Flonum))
    hints = FromFixnum;
  return normalize({set, hints, true, true, Range::all()});
}

Type Type::integers(Range range) { return of(types::ExactInteger).restrictTo(range); }

Type Type::inexactComplex() {
  Type type = of(types::Complex);
  type.mayBeExactComplex = false;
  return type;
}

Type Type::ofConstant(Value value) {
  if (isFixnum(value))
    return integers({fixnumValue(value), fixnumValue(value)});
  if (value.is<Bignum>() && value.as<Bignum>().signedSize == 1)
    return of(types::Bignum).restrictToWords();
  if (value.is<Bignum>() && value.as<Bignum>().signedSize > 1)
    return integers({0, Range::aboveFixnums}).restrictTo(types::Bignum);
  if (value.is<Complex>() && isFlonum(value.as<Complex>().real))
    return inexactComplex();
  Type type = of(typeOf(value));
  if (value.is<Record>())
    type.recordType = value.as<Record>().type;
  return type;
}

bool Type::isLikelyFlonum() const {
  return mayBe(types::Flonum) &&
         (!mayBe(types::Fixnum) || (hints & (FromFixnum | FromFlonum)) == FromFlonum);
}

bool Type::isLikelyFixnum() const { return mayBe(types::Fixnum) && (hints & FromFlonum) == 0; }

Type Type::join(const Type &other) const {
  Type joined{set | other.set,
              static_cast<uint8_t>(hints | other.hints),
              mayExceedWord || other.mayExceedWord,
              mayBeExactComplex || other.mayBeExactComplex,
              {std::min(range.low, other.range.low), std::max(range.high, other.range.high)}};
  if (!other.mayBe(types::Record) || recordType == other.recordType)
    joined.recordType = recordType;
  else if (!mayBe(types::Record))
    joined.recordType = other.recordType;
  return joined;
}

Type Type::widen(const Type &other) const {
  Type joined = join(other);
  if (range.isEmpty())
    return joined;
  Range &grown = joined.range;
  if (grown.high > range.high)
    grown.high =
        *std::ranges::find_if(upperStops, [&](int64_t stop) { return stop >= grown.high; });
  if (grown.low < range.low)
    grown.low = *std::ranges::find_if(lowerStops, [&](int64_t stop) { return stop <= grown.low; });
  joined.set = joined.set | integerTypesIn(grown);
  return joined;
}

Type Type::restrictTo(TypeSet allowed) const {
  Type restricted = *this;
  restricted.set = set & allowed;
  return normalize(restricted);
}

Type Type::restrictTo(Range allowed) const {
  Type restricted = *this;
  restricted.range = intersect(range, allowed);
  return normalize(restricted);
}

Type Type::restrictToWords() const {
  Type restricted = *this;
  restricted.mayExceedWord = false;
  return normalize(restricted);
}

Representation representationOf(const Type &type) {
  if (type.set == types::Flonum)
    return Representation::Flonum;
  if (type.isWord() && type.mayBe(types::Bignum))
    return Representation::Word;
  if (type.isInexactComplex() && !type.isEmpty())
    return Representation::Complex;
  return Representation::Tagged;
}

std::string toString(const Type &type) {
  if (representationOf(type) == Representation::Word)
    return "word";
  if (representationOf(type) == Representation::Complex)
    return "inexact-complex";
  std::string text = abbreviate(type.set);
  if (type.is(types::ExactInteger) && type.range != rangeOf(type.set)) {
    text += ":" + (type.range.low <= fixnumMin ? "" : std::to_string(type.range.low));
    text += ".." + (type.range.high >= fixnumMax ? "" : std::to_string(type.range.high));
  }
  if (type.is(types::Record) && type.recordType.is<Vector>())
    text.append(":").append(type.recordType.as<Vector>().data()[0].as<Symbol>().name());
  return text;
}

} // namespace lispc::ir
