// The layout of Lisp values: the one place that states tags, offsets and encodings.
//
// A value is one 64-bit word whose low bits give its type:
//
//   ...x000  fixnum: the integer times eight, so sums and comparisons need no untagging
//   ...xx10  flonum of ordinary magnitude, held in the word itself (see encodeFlonum)
//   ...tttt  anything else: a Tag, above which stands a 16-byte-aligned address or a payload
//
// The collector runs without interior pointers. It knows each pointer tag as a displacement, so a
// tagged word keeps its object alive, and the address of a field does not. Strings, bytevectors,
// flonums and bignums hold no pointers and are never scanned.
#pragma once

#include "runtime/core/MemoryOrder.h"
#include "runtime/core/YoungMap.h"

#include <bit>
#include <cassert>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace lispc {

enum class Tag : uint8_t {
  Pair = 1,
  Procedure = 3,
  Object = 4,
  Vector = 5,
  Special = 7,
  Record = 9,
  String = 11,
  Bytevector = 12,
  Symbol = 13,
  Character = 15,
};

inline constexpr unsigned tagBits = 4;
inline constexpr uint64_t tagMask = 15;
inline constexpr size_t wordBytes = 8;
inline constexpr size_t granuleBytes = 16;

inline constexpr unsigned fixnumShift = 3;
inline constexpr uint64_t fixnumMask = 7;
inline constexpr int64_t fixnumMax = INT64_MAX >> fixnumShift;
inline constexpr int64_t fixnumMin = INT64_MIN >> fixnumShift;

inline constexpr uint64_t flonumMask = 3;
inline constexpr uint64_t flonumTag = 2;
inline constexpr uint64_t flonumBias = uint64_t{5} << 59;
inline constexpr int flonumRotation = 4;

/// Tells apart the types that share Tag::Object. It fills the first word of the object.
enum class ObjectKind : uint64_t { // NOLINT(performance-enum-size)
  Flonum,
  Bignum,
  Ratio,
  Complex,
  Box,
  Table,
  Port,
  Error,
  /// Runtime state that programs only pass around: continuations, environments, random sources.
  Opaque,
  NumericVector,
};

struct Value {
  uint64_t bits;

  bool operator==(const Value &) const = default;

  constexpr bool hasTag(Tag tag) const { return (bits & tagMask) == static_cast<uint64_t>(tag); }

  /// Every layout below has a static `tag`, and those under Tag::Object a static `kind` too.
  template <class Layout> bool is() const {
    if (!hasTag(Layout::tag))
      return false;
    if constexpr (Layout::tag == Tag::Object)
      return *reinterpret_cast<const ObjectKind *>(address(Tag::Object)) == Layout::kind;
    return true;
  }

  template <class Layout> Layout &as() const {
    assert(is<Layout>());
    return *reinterpret_cast<Layout *>(address(Layout::tag));
  }

  template <class Layout> static Value of(const Layout *object) {
    return {reinterpret_cast<uint64_t>(object) + static_cast<uint64_t>(Layout::tag)};
  }

private:
  constexpr uint64_t address(Tag tag) const { return bits - static_cast<uint64_t>(tag); }
};

constexpr Value immediate(Tag tag, uint64_t payload) {
  return {payload << tagBits | static_cast<uint64_t>(tag)};
}

inline constexpr Value falseValue = immediate(Tag::Special, 0);
inline constexpr Value trueValue = immediate(Tag::Special, 1);
inline constexpr Value emptyList = immediate(Tag::Special, 2);
/// The result of a form that has none. Dialects call it `undefined`.
inline constexpr Value unspecified = immediate(Tag::Special, 3);
inline constexpr Value endOfFile = immediate(Tag::Special, 4);
/// Fills a variable until its definition has run. Programs never see it.
inline constexpr Value unbound = immediate(Tag::Special, 5);
/// Returned in place of zero or several values, which wait in the argument buffer.
inline constexpr Value multipleValues = immediate(Tag::Special, 6);

constexpr Value boolean(bool truth) { return truth ? trueValue : falseValue; }
constexpr bool isTrue(Value value) { return value != falseValue; }

constexpr bool isFixnum(Value value) { return (value.bits & fixnumMask) == 0; }
constexpr bool fitsFixnum(int64_t number) { return number >= fixnumMin && number <= fixnumMax; }
constexpr Value fixnum(int64_t number) { return {static_cast<uint64_t>(number) << fixnumShift}; }
constexpr int64_t fixnumValue(Value value) {
  assert(isFixnum(value));
  return static_cast<int64_t>(value.bits) >> fixnumShift;
}
constexpr Value fromIndex(size_t index) { return fixnum(static_cast<int64_t>(index)); }
constexpr size_t toIndex(Value value) { return static_cast<size_t>(fixnumValue(value)); }

constexpr bool isCharacter(Value value) { return value.hasTag(Tag::Character); }
constexpr Value character(char32_t code) { return immediate(Tag::Character, code); }
constexpr char32_t characterValue(Value value) {
  assert(isCharacter(value));
  return static_cast<char32_t>(value.bits >> tagBits);
}

/// Processors keep the load of a pointer before the loads through it, but ThreadSanitizer does not
/// know that.
inline constexpr int dependentLoad =
    __has_feature(thread_sanitizer) ? __ATOMIC_ACQUIRE : __ATOMIC_RELAXED;

/// A place for a value outside the stack: a field of an object, or a static variable. Each store
/// into the heap goes through this class, which tells the young space of it. Another thread may
/// change a slot at any time, so code that tests a value and then uses it must read it only once.
class Slot {
public:
  /// The fixnum zero.
  constexpr Slot() = default;
  /// A static slot gets its constant before any thread can run.
  constexpr Slot(Value first) {
    if (std::is_constant_evaluated())
      value = first;
    else
      *this = first;
  }
  Slot(const Slot &other) : Slot(Value(other)) {}
  Slot &operator=(const Slot &other) { return *this = Value(other); }

  Slot &operator=(Value stored) {
    prepareFor(stored);
    storeShared(value.bits, stored.bits);
    return *this;
  }

  /// Stores only if the slot holds `expected`. Returns what it held.
  Value compareAndSwap(Value expected, Value stored) {
    prepareFor(stored);
    __atomic_compare_exchange_n(&value.bits, &expected.bits, stored.bits, false, __ATOMIC_SEQ_CST,
                                __ATOMIC_SEQ_CST);
    return expected;
  }

  operator Value() const { return {__atomic_load_n(&value.bits, dependentLoad)}; }
  Value loadInOrder() const { return {__atomic_load_n(&value.bits, __ATOMIC_SEQ_CST)}; }
  bool operator==(Value other) const { return Value(*this) == other; }
  template <class Layout> bool is() const { return Value(*this).is<Layout>(); }
  template <class Layout> Layout &as() const { return Value(*this).as<Layout>(); }

private:
  void prepareFor(Value stored) {
    if (isYoung(stored.bits) && !isYoung(this)) [[unlikely]]
      rememberSlot(this);
  }

  Value value{};
};

/// The elements that follow a fixed header in the same allocation.
template <class Element, class Header> Element *trailing(Header *header) {
  return reinterpret_cast<Element *>(header + 1);
}

struct alignas(granuleBytes) Pair {
  static constexpr Tag tag = Tag::Pair;
  Slot car;
  Slot cdr;
};

/// How many arguments of a call through a procedure value travel in registers.
inline constexpr size_t registerArguments = 4;

/// The code of a procedure. runtime/control/Call.h states the calling convention.
using Entry = Value (*)(Value self, uint64_t count, Value, Value, Value, Value);

struct Procedure {
  static constexpr Tag tag = Tag::Procedure;
  Entry entry;
  const Value *captured() { return trailing<Value>(this); }
};

template <Tag SequenceTag, class Element> struct Sequence {
  static constexpr Tag tag = SequenceTag;
  /// A fixnum, so that a bounds check compares tagged words.
  Value length;
  size_t size() const { return toIndex(length); }
  Element *data() { return trailing<Element>(this); }
  std::span<Element> elements() { return {data(), size()}; }
};

/// Its elements can be changed only as slots.
struct Vector : Sequence<Tag::Vector, const Value> {
  std::span<Slot> slots() { return {trailing<Slot>(this), size()}; }
};

using String = Sequence<Tag::String, char32_t>;
using Bytevector = Sequence<Tag::Bytevector, uint8_t>;

struct Record {
  static constexpr Tag tag = Tag::Record;
  /// A vector of the type's name followed by the names of its fields, all symbols.
  Slot type;
  Slot *fields() { return trailing<Slot>(this); }
};

struct alignas(granuleBytes) Symbol {
  static constexpr Tag tag = Tag::Symbol;
  /// UTF-8.
  const char *text;
  size_t length;
  /// Set only on the aliases that the expander makes for hygiene.
  const void *renaming;
  std::string_view name() const { return {text, length}; }
};

/// The base of each layout under Tag::Object. Those that compiled code never opens are defined
/// beside their operations.
template <ObjectKind Kind> struct Object {
  static constexpr Tag tag = Tag::Object;
  static constexpr ObjectKind kind = Kind;
  ObjectKind header = Kind;
};

struct BoxedFlonum : Object<ObjectKind::Flonum> {
  double number;
};

/// An integer outside the fixnum range, in GMP's format with the limbs in line.
struct Bignum : Object<ObjectKind::Bignum> {
  /// The number of limbs, negated for a negative integer.
  int64_t signedSize;
  uint64_t *limbs() { return trailing<uint64_t>(this); }
};

/// In lowest terms, with a denominator above one.
struct Ratio : Object<ObjectKind::Ratio> {
  Slot numerator;
  Slot denominator;
};

/// The imaginary part is never an exact zero.
struct Complex : Object<ObjectKind::Complex> {
  Slot real;
  Slot imaginary;
};

struct Box : Object<ObjectKind::Box> {
  Slot content;
};

/// A vector of raw numbers, as in SRFI 4. Neither field ever changes.
struct NumericVector : Object<ObjectKind::NumericVector> {
  /// The letter of a CType, as a fixnum.
  Slot type;
  Slot bytes;
};

using Opaque = Object<ObjectKind::Opaque>;

/// Biases the exponent and rotates its top bits into the tag. The result has the flonum tag for
/// zero, infinities, NaN and magnitudes from 1e-38 to 1e38 (and two extreme bands). Other doubles
/// are boxed, and only they, so each double has one representation.
constexpr Value encodeFlonum(double number) {
  return {std::rotl(std::bit_cast<uint64_t>(number) + flonumBias, flonumRotation)};
}

constexpr bool isImmediateFlonum(Value value) { return (value.bits & flonumMask) == flonumTag; }

inline bool isFlonum(Value value) { return isImmediateFlonum(value) || value.is<BoxedFlonum>(); }

inline double flonumValue(Value value) {
  if (isImmediateFlonum(value))
    return std::bit_cast<double>(std::rotr(value.bits, flonumRotation) - flonumBias);
  return value.as<BoxedFlonum>().number;
}

/// All NaNs are eqv?, whatever their bits.
inline bool isNan(Value value) {
  return isImmediateFlonum(value) && std::isnan(flonumValue(value));
}

/// Whether the word is the whole value, with no object behind it.
constexpr bool isImmediate(Value value) {
  return isFixnum(value) || isImmediateFlonum(value) || isCharacter(value) ||
         value.hasTag(Tag::Special);
}

/// Whether the value is an object that a young collection may move.
inline bool isYoungObject(Value value) { return isYoung(value.bits) && !isImmediate(value); }

inline Value car(Value pair) { return pair.as<Pair>().car; }
inline Value cdr(Value pair) { return pair.as<Pair>().cdr; }

} // namespace lispc
