#include "runtime/collections/Hash.h"

#include "runtime/primitives/Functions.h"

#include <cstdlib>
#include <cstring>

namespace lispc {
namespace {

class Hasher {
public:
  uint32_t finish() const { return static_cast<uint32_t>(state ^ state >> 32); }

  void addStructure(Value value) {
    for (; value.is<Pair>() && budget > 0; value = cdr(value)) {
      --budget;
      addWord(static_cast<uint64_t>(Tag::Pair));
      addStructure(car(value));
    }
    if (value.is<String>())
      addElements(value.as<String>().elements());
    else if (value.is<Bytevector>())
      addElements(value.as<Bytevector>().elements());
    else if (value.is<Vector>())
      addVector(value.as<Vector>());
    else if (!value.is<Pair>())
      addAtom(value);
  }

private:
  void addWord(uint64_t word) { state = scramble(state ^ word); }

  void addAtom(Value value) {
    if (value.is<BoxedFlonum>()) {
      addWord(std::bit_cast<uint64_t>(flonumValue(value)));
    } else if (value.is<Bignum>()) {
      auto &integer = value.as<Bignum>();
      addElements(std::span(integer.limbs(), std::abs(integer.signedSize)));
    } else if (value.is<Ratio>()) {
      addAtom(value.as<Ratio>().numerator);
      addAtom(value.as<Ratio>().denominator);
    } else if (value.is<Complex>()) {
      addAtom(value.as<Complex>().real);
      addAtom(value.as<Complex>().imaginary);
    } else if (value.is<NumericVector>()) {
      addElements(value.as<NumericVector>().bytes.as<Bytevector>().elements());
    } else {
      pin(value);
      addWord(isNan(value) ? flonumTag : value.bits);
    }
  }

  void addVector(Vector &vector) {
    addWord(vector.size());
    for (size_t index = 0; index < vector.size() && budget > 0; ++index) {
      --budget;
      addStructure(vector.data()[index]);
    }
  }

  template <class Element> void addElements(std::span<Element> elements) {
    constexpr size_t perWord = wordBytes / sizeof(Element);
    addWord(elements.size());
    for (; elements.size() >= perWord; elements = elements.subspan(perWord)) {
      uint64_t word = 0;
      std::memcpy(&word, elements.data(), wordBytes);
      addWord(word);
    }
    for (const Element element : elements)
      addWord(element);
  }

  /// Any start but zero, which is a fixed point of `scramble`.
  uint64_t state = 0x243F6A8885A308D3;
  /// How many more elements of lists and vectors to look at. Keys that differ only beyond this all
  /// collide: at 64, a table of long lists with a common start took 200 times as long.
  size_t budget = 1024;
};

} // namespace

uint32_t hashEqual(Value value) {
  Hasher hasher;
  hasher.addStructure(value);
  return hasher.finish();
}

namespace primitives {

Value eqHash(Value value) { return fixnum(hashEq(value)); }
Value equalHash(Value value) { return fixnum(hashEqual(value)); }

} // namespace primitives
} // namespace lispc
