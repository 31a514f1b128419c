#include "runtime/core/YoungSpace.h"
#include "runtime/core/Objects.h"
#include "runtime/core/Override.h"
#include "runtime/system/HeapCheck.h"

#include <gtest/gtest.h>

namespace lispc {
namespace {

class YoungSpace : public testing::Test {
protected:
  YoungSpace() {
    configureYoungSpace({.youngBytes = 1024, .check = checkHeap});
    while (!isYoungObject(cons(emptyList, emptyList)))
      continue;
  }

  ~YoungSpace() override {
    closeYoungSpace();
    configureYoungSpace({});
  }

  static void makeGarbage() {
    for (int count = 0; count < 1000; ++count)
      cons(emptyList, emptyList);
  }

  template <class Store> [[gnu::noinline]] static void fill(Value vector, Store store) {
    for (size_t index = 0; index < vector.as<Vector>().size(); ++index)
      store(vector.as<Vector>().slots()[index], makeVector(9, fromIndex(index)));
  }

  static Value makeOldVector() { return makeVector(500, falseValue); }

  Override<bool> allowed{mutator->dynamicState.allowsYoungSpace, true};
};

TEST(SizeClasses, HoldEachSize) {
  for (size_t bytes = 1; bytes <= largestCellBytes; ++bytes) {
    const size_t cell = cellBytesOf(sizeClassOf(bytes));
    EXPECT_GE(cell, bytes);
    EXPECT_LE(cell, bytes + bytes / 2 + granuleBytes);
    EXPECT_EQ(sizeClassOf(cell), sizeClassOf(bytes));
  }
}

TEST_F(YoungSpace, PromotesWhatOldSlotsHold) {
  const Value holder = makeOldVector();
  fill(holder, [](Slot &slot, Value value) { slot = value; });
  makeGarbage();
  for (size_t index = 0; const Value element : holder.as<Vector>().elements()) {
    EXPECT_FALSE(isYoungObject(element));
    EXPECT_EQ(element.as<Vector>().elements().back(), fromIndex(index++));
  }
}

TEST_F(YoungSpace, HoldsNothingWhileOnlyOldObjectsAreWanted) {
  const Value before = cons(emptyList, emptyList);
  const OldObjectsOnly oldObjects;
  EXPECT_FALSE(isYoungObject(before));
  for (int count = 0; count < 100'000; ++count)
    ASSERT_FALSE(isYoungObject(cons(before, emptyList)));
}

TEST_F(YoungSpace, CheckFindsAStoreWithoutBarrier) {
  const auto forgetBarrier = [holder = makeOldVector()] {
    Value root = holder;
    Value *const roots[] = {&root};
    registerGlobals(roots);
    fill(holder, [](Slot &slot, Value value) { reinterpret_cast<Value &>(slot) = value; });
    makeGarbage();
  };
  EXPECT_DEATH(forgetBarrier(), "a vector points to an object that was freed");
}

} // namespace
} // namespace lispc
