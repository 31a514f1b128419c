#include "codegen/types/PrimitiveTypes.h"

#include "frontend/core/PrimitiveTable.h"
#include "runtime/core/Utf8.h"
#include "runtime/numbers/CValues.h"

#include <climits>

#include <algorithm>
#include <unordered_map>

namespace lispc::ir {
namespace {

using Wide = __int128;
using Operands = std::span<const Type>;
using Rule = Type (*)(Operands);

constexpr int64_t below = Range::belowFixnums;
constexpr int64_t above = Range::aboveFixnums;

int64_t saturate(Wide number) {
  return static_cast<int64_t>(std::clamp<Wide>(number, below, above));
}

Range negateRange(Range range) {
  return {range.high == above ? below : saturate(-range.high),
          range.low == below ? above : saturate(-range.low)};
}

Range addRanges(Range left, Range right) {
  return {left.low == below || right.low == below ? below : saturate(left.low + right.low),
          left.high == above || right.high == above ? above : saturate(left.high + right.high)};
}

Range subtractRanges(Range left, Range right) { return addRanges(left, negateRange(right)); }

Range multiplyRanges(Range left, Range right) {
  if (!left.fitsFixnum() || !right.fitsFixnum())
    return {left.low >= 0 && right.low >= 0 ? 0 : below, above};
  const auto [low, high] = std::minmax({Wide{left.low} * right.low, Wide{left.low} * right.high,
                                        Wide{left.high} * right.low, Wide{left.high} * right.high});
  return {saturate(low), saturate(high)};
}

Range withZero(Range range) {
  return {std::min<int64_t>(range.low, 0), std::max<int64_t>(range.high, 0)};
}

Range eitherSign(Range range) {
  const Range negated = negateRange(range);
  return {std::min(range.low, negated.low), std::max(range.high, negated.high)};
}

Range quotientRange(Range dividend, Range divisor) {
  Range range = withZero(divisor.low >= 0 ? dividend : eitherSign(dividend));
  if (divisor.low > 1 && range.fitsFixnum())
    range = {range.low / divisor.low, range.high / divisor.low};
  return range;
}

Range moduloRange(Range /*dividend*/, Range divisor) {
  return withZero({divisor.low == below ? below : divisor.low + 1,
                   divisor.high == above ? above : divisor.high - 1});
}

Range remainderRange(Range dividend, Range divisor) {
  const Range bound = moduloRange(dividend, eitherSign(divisor));
  return {std::max(bound.low, withZero(dividend).low),
          std::min(bound.high, withZero(dividend).high)};
}

Range orRange(Range left, Range right) {
  if (!left.fitsFixnum() || !right.fitsFixnum())
    return {left.low >= 0 && right.low >= 0 ? 0 : below, above};
  if (left.low < 0 || right.low < 0)
    return {fixnumMin, fixnumMax};
  const auto highest = static_cast<uint64_t>(std::max(left.high, right.high));
  return {0, static_cast<int64_t>(std::bit_ceil(highest + 1) - 1)};
}

Range andRange(Range left, Range right) {
  if (left.low < 0 && right.low < 0)
    return orRange(left, right);
  return {0, std::min(left.low >= 0 ? left.high : above, right.low >= 0 ? right.high : above)};
}

Range shiftRange(Range number, Range amount) {
  constexpr int64_t longestShift = 59;
  if (amount.high > longestShift)
    return multiplyRanges(number, {0, above});
  if (amount.high >= 0 || !number.fitsFixnum())
    return multiplyRanges(number, {0, int64_t{1} << std::max<int64_t>(amount.high, 0)});
  const int64_t least = std::min(-amount.high, longestShift);
  return withZero({number.low >> least, number.high >> least});
}

uint8_t combineHints(const Type &left, const Type &right) {
  const auto isLikelyExact = [](const Type &type) {
    return (type.hints & FromFixnum) != 0 || (type.hints & FromFlonum) == 0;
  };
  const uint8_t either = left.hints | right.hints;
  const bool isExact = isLikelyExact(left) && isLikelyExact(right);
  return (either & FromFlonum) | (isExact ? either & FromFixnum : 0) |
         (left.hints & right.hints & FromUnknown);
}

bool mayMeet(const Type &left, const Type &right, TypeSet one, TypeSet other) {
  return (left.mayBe(one) && right.mayBe(other)) || (left.mayBe(other) && right.mayBe(one));
}

bool mayBeExact(const Type &type) {
  return type.mayBe(types::ExactRational) || type.mayBeExactComplex;
}

/// The rule for an operation whose result is of the wider kind of its operands.
template <Range (*OnIntegers)(Range, Range)> Type arithmetic(Operands operands) {
  const Type &left = operands[0];
  const Type &right = operands[1];
  Type result;
  if (left.mayBe(types::ExactInteger) && right.mayBe(types::ExactInteger))
    result = Type::integers(OnIntegers(left.range, right.range));
  if (mayMeet(left, right, types::Ratio, types::ExactRational))
    result = result.join(Type::of(types::ExactRational));
  if (mayMeet(left, right, types::Flonum, types::Real))
    result = result.join(Type::of(types::Flonum));
  if (mayMeet(left, right, types::Complex, types::Number))
    result = result.join(Type::inexactComplex());
  if ((left.mayBeExactComplex || right.mayBeExactComplex) && mayBeExact(left) && mayBeExact(right))
    result = result.join(Type::of(types::Number - types::Flonum));
  result.hints = combineHints(left, right);
  return result;
}

Type divide(Operands operands) {
  const Type result = arithmetic<[](Range, Range) { return Range::all(); }>(operands);
  return result.mayBe(types::ExactInteger) ? result.join({types::Ratio}) : result;
}

/// The rule for integer division, which fails on a ratio and so never returns one.
template <Range (*OnIntegers)(Range, Range)> Type integerDivision(Operands operands) {
  const Type integers[] = {operands[0].without(types::Ratio), operands[1].without(types::Ratio)};
  return arithmetic<OnIntegers>(integers);
}

using WordRule = bool (*)(const Type &left, const Type &right);

bool isEitherWord(const Type &left, const Type &right) {
  return !left.mayExceedWord || !right.mayExceedWord;
}

bool areBothWords(const Type &left, const Type &right) {
  return !left.mayExceedWord && !right.mayExceedWord;
}

bool shiftsWordDown(const Type &number, const Type &amount) {
  return !number.mayExceedWord && amount.range.high <= 0;
}

bool dividesWord(const Type &dividend, const Type &divisor) {
  return !dividend.mayExceedWord && divisor.range.low >= 0;
}

bool leavesWord(const Type &dividend, const Type &divisor) {
  return dividesWord(dividend, divisor) || (dividend.range.low >= 0 && !divisor.mayExceedWord);
}

bool wrapsToWord(const Type & /*dividend*/, const Type &divisor) { return !divisor.mayExceedWord; }

/// Adds to a rule that its integers have at most 64 bits, where the operands ensure that.
template <Rule General, WordRule GivesWord> Type withinWord(Operands operands) {
  const Type result = General(operands);
  return GivesWord(operands[0], operands[1]) ? result.restrictToWords() : result;
}

Type shift(Operands operands) {
  const Type result = withinWord<arithmetic<shiftRange>, shiftsWordDown>(operands);
  const int64_t least = -operands[1].range.high;
  if (operands[0].mayExceedWord || least <= 0)
    return result;
  return result.restrictTo(Range{0, saturate(UINT64_MAX >> std::min<int64_t>(least, 63))});
}

Type partOfComplex(const Type &number) {
  if (!number.mayBe(types::Complex))
    return {};
  return Type::of(number.mayBeExactComplex ? types::Real : types::Flonum);
}

Type realPart(Operands operands) {
  return operands[0].restrictTo(types::Real).join(partOfComplex(operands[0]));
}

Type imaginaryPart(Operands operands) {
  const Type ofReal = operands[0].mayBe(types::Real) ? Type::integers({0, 0}) : Type{};
  return ofReal.join(partOfComplex(operands[0]));
}

Type makeRectangular(Operands operands) {
  return operands[1].is(types::Flonum) ? Type::inexactComplex() : Type::of(types::Number);
}

Type makePolar(Operands operands) {
  return operands[0].is(types::Flonum) ? makeRectangular(operands) : Type::of(types::Number);
}

Type inexactComplex(Operands /*operands*/) { return Type::inexactComplex(); }

Type negate(Operands operands) {
  const Type integers = operands[0].restrictTo(types::ExactInteger);
  if (integers.isEmpty())
    return operands[0];
  Type result =
      operands[0].without(types::ExactInteger).join(Type::integers(negateRange(integers.range)));
  result.hints = operands[0].hints;
  return result;
}

/// The rule for fixnum operations that the library uses only where they cannot overflow.
template <Range (*OnIntegers)(Range, Range)> Type unchecked(Operands operands) {
  return arithmetic<OnIntegers>(operands).restrictTo(types::Fixnum);
}

template <int64_t Highest> Type upTo(Operands /*operands*/) { return Type::integers({0, Highest}); }

// (%load-number bytes index letter)
Type loadedNumber(Operands operands) {
  const Range letter = operands[2].range;
  if (letter.low != letter.high)
    return Type::of(types::ExactInteger | types::Flonum);
  const auto type = static_cast<CType>(letter.low);
  if (isFloating(type))
    return Type::of(types::Flonum);
  if (sizeOf(type) == wordBytes)
    return isSigned(type) ? Type::of(types::ExactInteger)
                          : Type::of(types::ExactInteger).restrictToWords();
  const int64_t count = int64_t{1} << (CHAR_BIT * sizeOf(type));
  return Type::integers(isSigned(type) ? Range{-count / 2, count / 2 - 1} : Range{0, count - 1});
}

const std::unordered_map<const Primitive *, Rule> &rules() {
  static const std::unordered_map<const Primitive *, Rule> table = {
      {&primitiveNamed("%add"), arithmetic<addRanges>},
      {&primitiveNamed("%subtract"), arithmetic<subtractRanges>},
      {&primitiveNamed("%multiply"), arithmetic<multiplyRanges>},
      {&primitiveNamed("%divide"), divide},
      {&primitiveNamed("%negate"), negate},
      {&primitiveNamed("quotient"), withinWord<integerDivision<quotientRange>, dividesWord>},
      {&primitiveNamed("remainder"), withinWord<integerDivision<remainderRange>, leavesWord>},
      {&primitiveNamed("modulo"), withinWord<integerDivision<moduloRange>, wrapsToWord>},
      {&primitiveNamed("%bitwise-and"), withinWord<arithmetic<andRange>, isEitherWord>},
      {&primitiveNamed("%bitwise-or"), withinWord<arithmetic<orRange>, areBothWords>},
      {&primitiveNamed("%bitwise-xor"), withinWord<arithmetic<orRange>, areBothWords>},
      {&primitiveNamed("arithmetic-shift"), shift},
      {&primitiveNamed("real-part"), realPart},
      {&primitiveNamed("imag-part"), imaginaryPart},
      {&primitiveNamed("make-rectangular"), makeRectangular},
      {&primitiveNamed("make-polar"), makePolar},
      {&primitiveNamed("%complex-exp"), inexactComplex},
      {&primitiveNamed("%fx+"), unchecked<addRanges>},
      {&primitiveNamed("%fx-"), unchecked<subtractRanges>},
      {&primitiveNamed("vector-length"), upTo<lengthRange.high>},
      {&primitiveNamed("string-length"), upTo<lengthRange.high>},
      {&primitiveNamed("bytevector-length"), upTo<lengthRange.high>},
      {&primitiveNamed("bytevector-u8-ref"), upTo<UINT8_MAX>},
      {&primitiveNamed("%load-number"), loadedNumber},
      {&primitiveNamed("char->integer"), upTo<lastStrayByte>},
  };
  return table;
}

} // namespace

Type resultType(const Primitive &primitive, Operands operands) {
  if (const auto rule = rules().find(&primitive); rule != rules().end())
    return rule->second(operands);
  Type result = Type::of(primitive.result);
  // Many procedures of the library have a case for flonums, so such a primitive is no hint that the
  // program uses them.
  if (primitive.kind == PrimitiveKind::FlonumFunction)
    result.hints = operands[0].hints;
  else if (primitive.result.within(types::Number) && primitive.result.overlaps(types::Flonum))
    for (const Type &operand : operands)
      result.hints |= operand.hints & FromFlonum;
  return result;
}

std::optional<Comparison> comparisonOf(const Primitive &primitive) {
  static const std::unordered_map<const Primitive *, Comparison> table = {
      {&primitiveNamed("%="), {false, true, false}}, {&primitiveNamed("%<"), {true, false, false}},
      {&primitiveNamed("%<="), {true, true, false}}, {&primitiveNamed("%>"), {false, false, true}},
      {&primitiveNamed("%>="), {false, true, true}},
  };
  const auto found = table.find(&primitive);
  return found != table.end() ? std::optional(found->second) : std::nullopt;
}

Type assumeComparison(const Type &left, Comparison comparison, const Type &right) {
  if (!right.is(types::ExactInteger))
    return left;
  const Range other = right.range;
  const int64_t gap = comparison.whenEqual ? 0 : 1;
  Range allowed = Range::all();
  if (!comparison.whenGreater && other.high != above)
    allowed.high = saturate(other.high - gap);
  if (!comparison.whenLess && other.low != below)
    allowed.low = saturate(other.low + gap);
  // Being unequal to one number helps only at an end of the range, as in a count down to zero.
  if (!comparison.whenEqual && other.low == other.high && other.fitsFixnum()) {
    allowed.low = std::max(allowed.low, left.range.low == other.low ? other.low + 1 : below);
    allowed.high = std::min(allowed.high, left.range.high == other.low ? other.low - 1 : above);
  }
  return left.restrictTo(allowed);
}

} // namespace lispc::ir
