// The common cases of the common primitives. Each gives nothing where the primitive's own function
// must decide, as for any error. None calls or collects.
#pragma once

#include "runtime/core/YoungSpace.h"

#include <optional>

namespace lispc::evaluator::cases {

using Outcome = std::optional<Value>;

inline Outcome nothing() { return unspecified; }
inline Outcome currentWinds() { return mutator->dynamicState.winds; }

// Types and equality.

inline Outcome unlessObject(Value value, bool answer) {
  return value.hasTag(Tag::Object) ? Outcome() : boolean(answer);
}

template <Tag Wanted> Outcome hasTag(Value value) { return boolean(value.hasTag(Wanted)); }
inline Outcome isNull(Value value) { return boolean(value == emptyList); }
inline Outcome isFalse(Value value) { return boolean(value == falseValue); }
inline Outcome isSmallInteger(Value value) { return boolean(isFixnum(value)); }
inline Outcome isIndex(Value value) { return boolean(isFixnum(value) && fixnumValue(value) >= 0); }
inline Outcome isExactInteger(Value value) { return unlessObject(value, isFixnum(value)); }
inline Outcome isInexactReal(Value value) { return unlessObject(value, isImmediateFlonum(value)); }

inline Outcome isNumber(Value value) {
  return unlessObject(value, isFixnum(value) || isImmediateFlonum(value));
}

inline Outcome isEq(Value left, Value right) { return boolean(left == right); }

inline Outcome isEqv(Value left, Value right) {
  return isImmediateFlonum(left) ? Outcome() : unlessObject(left, left == right);
}

inline Outcome isEqual(Value left, Value right) {
  const bool isSimple = left == right || isFixnum(left) || left.is<Symbol>();
  return isSimple ? boolean(left == right) : Outcome();
}

// Objects.

inline Outcome makePair(Value head, Value tail) {
  if (!hasRoomFor(Contents::Values, sizeof(Pair)))
    return {};
  Value *words = allocateWords(2);
  words[0] = head;
  words[1] = tail;
  return Value::of(reinterpret_cast<Pair *>(words));
}

template <Slot Pair::*Field> Outcome readPair(Value pair) {
  return pair.is<Pair>() ? Value(pair.as<Pair>().*Field) : Outcome();
}

template <Slot Pair::*Field> Outcome writePair(Value pair, Value value) {
  if (!pair.is<Pair>())
    return {};
  pair.as<Pair>().*Field = value;
  return unspecified;
}

template <class Layout> Outcome length(Value sequence) {
  return sequence.is<Layout>() ? sequence.as<Layout>().length : Outcome();
}

template <class Layout> bool hasIndex(Value sequence, Value index) {
  return sequence.is<Layout>() && isFixnum(index) && index.bits < sequence.as<Layout>().length.bits;
}

inline Outcome readVector(Value vector, Value index) {
  return hasIndex<Vector>(vector, index) ? Value(vector.as<Vector>().slots()[toIndex(index)])
                                         : Outcome();
}

inline Outcome writeVector(Value vector, Value index, Value value) {
  if (!hasIndex<Vector>(vector, index))
    return {};
  vector.as<Vector>().slots()[toIndex(index)] = value;
  return unspecified;
}

inline Outcome readString(Value string, Value index) {
  if (!hasIndex<String>(string, index))
    return {};
  return character(string.as<String>().data()[toIndex(index)]);
}

inline Outcome readByte(Value bytes, Value index) {
  if (!hasIndex<Bytevector>(bytes, index))
    return {};
  return fixnum(bytes.as<Bytevector>().data()[toIndex(index)]);
}

inline Outcome writeByte(Value bytes, Value index, Value byte) {
  if (!hasIndex<Bytevector>(bytes, index) || !isFixnum(byte) || toIndex(byte) > UINT8_MAX)
    return {};
  bytes.as<Bytevector>().data()[toIndex(index)] = toIndex(byte);
  return unspecified;
}

inline Outcome codeOfCharacter(Value value) {
  return isCharacter(value) ? fixnum(characterValue(value)) : Outcome();
}

inline Outcome isRecordOf(Value value, Value type) {
  return boolean(value.is<Record>() && value.as<Record>().type == type);
}

inline Outcome readRecord(Value record, Value index) {
  return record.is<Record>() ? Value(record.as<Record>().fields()[toIndex(index)]) : Outcome();
}

inline Outcome writeRecord(Value record, Value index, Value value) {
  if (!record.is<Record>())
    return {};
  record.as<Record>().fields()[toIndex(index)] = value;
  return unspecified;
}

// Numbers.

inline bool areFixnums(Value left, Value right) { return isFixnum({left.bits | right.bits}); }
inline int64_t wordOf(Value number) { return static_cast<int64_t>(number.bits); }
inline Value fromWord(int64_t word) { return {static_cast<uint64_t>(word)}; }

inline Outcome unlessBoxed(double number) {
  const Value encoded = encodeFlonum(number);
  return isImmediateFlonum(encoded) ? encoded : Outcome();
}

inline std::optional<double> asDouble(Value number) {
  if (isImmediateFlonum(number))
    return flonumValue(number);
  return isFixnum(number) ? std::optional(static_cast<double>(fixnumValue(number))) : std::nullopt;
}

/// The operands are not both fixnums.
template <class Operation> Outcome inexactly(Value left, Value right) {
  const std::optional<double> first = asDouble(left);
  const std::optional<double> second = asDouble(right);
  return first && second ? unlessBoxed(Operation()(*first, *second)) : Outcome();
}

inline Outcome toFlonum(Value number) {
  const std::optional<double> converted = asDouble(number);
  return converted ? unlessBoxed(*converted) : Outcome();
}

inline Outcome add(Value left, Value right) {
  if (!areFixnums(left, right))
    return inexactly<std::plus<>>(left, right);
  int64_t sum = 0;
  return __builtin_add_overflow(wordOf(left), wordOf(right), &sum) ? Outcome() : fromWord(sum);
}

inline Outcome subtract(Value left, Value right) {
  if (!areFixnums(left, right))
    return inexactly<std::minus<>>(left, right);
  int64_t rest = 0;
  return __builtin_sub_overflow(wordOf(left), wordOf(right), &rest) ? Outcome() : fromWord(rest);
}

inline Outcome multiply(Value left, Value right) {
  if (!areFixnums(left, right))
    return inexactly<std::multiplies<>>(left, right);
  int64_t product = 0;
  return __builtin_mul_overflow(wordOf(left), fixnumValue(right), &product) ? Outcome()
                                                                            : fromWord(product);
}

inline Outcome divide(Value left, Value right) {
  const bool isExactCase = areFixnums(left, right) || right == fixnum(0);
  return isExactCase ? Outcome() : inexactly<std::divides<>>(left, right);
}

inline bool isPlainDivision(Value left, Value right) {
  return areFixnums(left, right) && wordOf(right) > 0;
}

inline Outcome quotient(Value left, Value right) {
  return isPlainDivision(left, right) ? fixnum(wordOf(left) / wordOf(right)) : Outcome();
}

inline Outcome remainder(Value left, Value right) {
  return isPlainDivision(left, right) ? fromWord(wordOf(left) % wordOf(right)) : Outcome();
}

inline Outcome modulo(Value left, Value right) {
  return wordOf(left) >= 0 ? remainder(left, right) : Outcome();
}

template <class Operation> Outcome bitwise(Value left, Value right) {
  return areFixnums(left, right) ? Value{Operation()(left.bits, right.bits)} : Outcome();
}

template <class Relation> Outcome compare(Value left, Value right) {
  if (areFixnums(left, right))
    return boolean(Relation()(wordOf(left), wordOf(right)));
  if (isImmediateFlonum(left) && isImmediateFlonum(right))
    return boolean(Relation()(flonumValue(left), flonumValue(right)));
  return {};
}

} // namespace lispc::evaluator::cases
