#include "codegen/ir/Type.h"

#include <algorithm>

namespace lispc::ir {
namespace {

// The values to which widening moves a bound. The small ones leave room to multiply, or to add,
// without overflow.
constexpr int64_t upperStops[] = {(int64_t{1} << 29) - 1, lengthRange.high, fixnumMax,
                                  Range::aboveFixnums};
constexpr int64_t lowerStops[] = {0, -1, -lengthRange.high, fixnumMin, Range::belowFixnums};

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
  type.set = type.set - (types::ExactInteger - integerTypesIn(type.range));
  if (!type.mayBe(types::ExactInteger))
    type.range = Range::none();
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
  return normalize({set, hints, Range::all()});
}

Type Type::integers(Range range) { return of(types::ExactInteger).restrictTo(range); }

Type Type::ofConstant(Value value) {
  if (isFixnum(value))
    return integers({fixnumValue(value), fixnumValue(value)});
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
  return normalize({set & allowed, hints, range, recordType});
}

Type Type::restrictTo(Range allowed) const {
  return normalize({set, hints, intersect(range, allowed), recordType});
}

std::string toString(const Type &type) {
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
