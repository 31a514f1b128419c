// The rows of Core.def, for the evaluator and for the cases that the emitter leaves out of line.
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/core/Utf8.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <cstdlib>

namespace lispc::primitives {
namespace {

template <class Layout> size_t checkIndex(const char *who, Value sequence, Value index) {
  if (!isFixnum(index) || toIndex(index) >= sequence.as<Layout>().size())
    raiseBadIndex(who, sequence, index);
  return toIndex(index);
}

template <class Layout> auto &element(const char *who, Value sequence, Value index) {
  return sequence.as<Layout>().data()[checkIndex<Layout>(who, sequence, index)];
}

std::span<uint64_t> limbsOf(Bignum &number) {
  return {number.limbs(), static_cast<size_t>(std::abs(number.signedSize))};
}

bool areEqv(Value left, Value right) {
  if (left == right || (isNan(left) && isNan(right)))
    return true;
  if (left.is<BoxedFlonum>() && right.is<BoxedFlonum>())
    return encodeFlonum(flonumValue(left)) == encodeFlonum(flonumValue(right));
  if (left.is<Bignum>() && right.is<Bignum>())
    return left.as<Bignum>().signedSize == right.as<Bignum>().signedSize &&
           std::ranges::equal(limbsOf(left.as<Bignum>()), limbsOf(right.as<Bignum>()));
  if (left.is<Ratio>() && right.is<Ratio>())
    return areEqv(left.as<Ratio>().numerator, right.as<Ratio>().numerator) &&
           areEqv(left.as<Ratio>().denominator, right.as<Ratio>().denominator);
  if (left.is<Complex>() && right.is<Complex>())
    return areEqv(left.as<Complex>().real, right.as<Complex>().real) &&
           areEqv(left.as<Complex>().imaginary, right.as<Complex>().imaginary);
  return false;
}

Value store(Slot &place, Value value) {
  place = value;
  return unspecified;
}

} // namespace

Value isEq(Value left, Value right) { return boolean(left == right); }
Value isEqv(Value left, Value right) { return boolean(areEqv(left, right)); }
Value unspecifiedValue() { return unspecified; }
Value endOfFileValue() { return endOfFile; }

Value makePair(Value head, Value tail) { return cons(head, tail); }
Value pairCar(Value pair) { return car(pair); }
Value pairCdr(Value pair) { return cdr(pair); }
Value setCar(Value pair, Value value) { return store(pair.as<Pair>().car, value); }
Value setCdr(Value pair, Value value) { return store(pair.as<Pair>().cdr, value); }
Value listOf(size_t count, const Value *arguments) { return makeList(std::span(arguments, count)); }

Value boxOf(Value content) { return makeBox(content); }
Value unbox(Value box) { return box.as<Box>().content; }
Value setBox(Value box, Value content) { return store(box.as<Box>().content, content); }

Value vectorOf(size_t count, const Value *arguments) { return makeVector({arguments, count}); }
Value makeFilledVector(Value length, Value fill) { return makeVector(toIndex(length), fill); }
Value vectorLength(Value vector) { return vector.as<Vector>().length; }
Value vectorRef(Value vector, Value index) { return element<Vector>("vector-ref", vector, index); }

Value vectorSet(Value vector, Value index, Value value) {
  return store(vector.as<Vector>().slots()[checkIndex<Vector>("vector-set!", vector, index)],
               value);
}

Value stringLength(Value string) { return string.as<String>().length; }

Value stringRef(Value string, Value index) {
  return character(element<String>("string-ref", string, index));
}

Value stringSet(Value string, Value index, Value value) {
  element<String>("string-set!", string, index) = characterValue(value);
  return unspecified;
}

Value bytevectorLength(Value bytevector) { return bytevector.as<Bytevector>().length; }

Value bytevectorRef(Value bytevector, Value index) {
  return fixnum(element<Bytevector>("bytevector-u8-ref", bytevector, index));
}

Value bytevectorSet(Value bytevector, Value index, Value value) {
  uint8_t &byte = element<Bytevector>("bytevector-u8-set!", bytevector, index);
  if (!isFixnum(value) || toIndex(value) > UINT8_MAX)
    raiseWrongType("bytevector-u8-set!", "a byte", value);
  byte = toIndex(value);
  return unspecified;
}

Value characterToInteger(Value value) { return fixnum(characterValue(value)); }

Value integerToCharacter(Value code) {
  if (!isCharacterCode(fixnumValue(code)))
    raiseWrongType("integer->char", "a Unicode scalar value", code);
  return character(toIndex(code));
}

Value makeRecord(size_t count, const Value *arguments) { return makeRecordOf({arguments, count}); }

Value isRecordOf(Value value, Value type) {
  return boolean(value.is<Record>() && value.as<Record>().type == type);
}

Value recordType(Value record) { return record.as<Record>().type; }
Value fieldIndex(Value type, Value name) {
  for (size_t index = 1; index < type.as<Vector>().size(); ++index)
    if (type.as<Vector>().slots()[index] == name)
      return fromIndex(index - 1);
  return falseValue;
}

Value recordRef(Value record, Value index) { return record.as<Record>().fields()[toIndex(index)]; }

Value recordSet(Value record, Value index, Value value) {
  return store(record.as<Record>().fields()[toIndex(index)], value);
}

Value addFixnums(Value left, Value right) { return {left.bits + right.bits}; }
Value subtractFixnums(Value left, Value right) { return {left.bits - right.bits}; }

} // namespace lispc::primitives
