// equal?, which must end on cyclic data and stay quick on heavily shared data.
//
// Noting every two containers as "assumed equal" in a union-find structure does both, but it is
// many times slower than a plain walk. So, after Adams and Dybvig, long plain stretches alternate
// with short noted ones. A noted stretch ends only after it has merged some classes, of which there
// are finitely many, so the walk ends. Small data never reaches the first noted stretch.
#include "runtime/collections/Hash.h"
#include "runtime/collections/Table.h"
#include "runtime/core/Heap.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>

namespace lispc {
namespace {

bool areEqualAtoms(Value left, Value right) {
  if (left.is<String>())
    return right.is<String>() && isTrue(primitives::isStringEqual(left, right));
  if (left.is<Bytevector>())
    return right.is<Bytevector>() &&
           std::ranges::equal(left.as<Bytevector>().elements(), right.as<Bytevector>().elements());
  if (left.is<NumericVector>())
    return right.is<NumericVector>() &&
           left.as<NumericVector>().type == Value(right.as<NumericVector>().type) &&
           areEqualAtoms(left.as<NumericVector>().bytes, right.as<NumericVector>().bytes);
  return (left.hasTag(Tag::Object) || isNan(left)) && isTrue(primitives::isEqv(left, right));
}

class Comparison {
public:
  bool areEqual(Value left, Value right) { return left == right || compareDistinct(left, right); }

private:
  /// At 200, trees took twice as long. At 20,000, shared and cyclic data took 6 to 9 times as long.
  static constexpr int64_t plainSteps = 2000;
  /// At 4, cyclic data took 2.5 times as long. At 100, trees took a quarter longer.
  static constexpr int64_t mergesPerStretch = 20;

  bool compareDistinct(Value left, Value right) {
    while (left.is<Pair>()) {
      if (!right.is<Pair>())
        return false;
      if (isAssumedEqual(left, right, 1))
        return true;
      if (!areEqual(car(left), car(right)))
        return false;
      left = cdr(left);
      right = cdr(right);
      if (left == right)
        return true;
    }
    if (left.is<Vector>())
      return right.is<Vector>() && compareVectors(left, right);
    return areEqualAtoms(left, right);
  }

  bool compareVectors(Value left, Value right) {
    const size_t size = left.as<Vector>().size();
    if (size != right.as<Vector>().size())
      return false;
    if (isAssumedEqual(left, right, static_cast<int64_t>(size)))
      return true;
    for (size_t index = 0; index < size; ++index)
      if (!areEqual(left.as<Vector>().slots()[index], right.as<Vector>().slots()[index]))
        return false;
    return true;
  }

  bool isAssumedEqual(Value left, Value right, int64_t steps) {
    stepsLeft -= steps;
    return stepsLeft < 0 && !merge(left, right);
  }

  /// False if the two were in one class already.
  [[gnu::noinline]] bool merge(Value left, Value right) {
    if (parents == nullptr)
      parents = create<Table>(KeyComparison::Eq);
    left = representative(left);
    right = representative(right);
    if (left == right) {
      // Sharing has been found, so more is likely: keep noting.
      mergesLeft = mergesPerStretch;
      return false;
    }
    parents->set(left, right);
    if (--mergesLeft == 0) {
      mergesLeft = mergesPerStretch;
      // The length of a plain stretch is varied, so that it cannot keep in step with the length of
      // a cycle.
      stepsLeft = static_cast<int64_t>(scramble(parents->size()) % (2 * plainSteps));
    }
    return true;
  }

  /// Halves the path on the way.
  Value representative(Value object) {
    while (Table::Entry *link = parents->find(object)) {
      if (const Table::Entry *next = parents->find(link->value))
        link->value = next->value;
      object = link->value;
    }
    return object;
  }

  int64_t stepsLeft = plainSteps;
  int64_t mergesLeft = mergesPerStretch;
  Table *parents = nullptr;
};

} // namespace

Value primitives::isEqual(Value left, Value right) {
  const bool result = Comparison().areEqual(left, right);
  keepAlive(left);
  keepAlive(right);
  return boolean(result);
}

} // namespace lispc
