#include "runtime/collections/Table.h"

#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"
#include "test/unit/Seed.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace lispc {
namespace {

using Entries = std::vector<std::pair<int64_t, int64_t>>;

/// A fresh key, of a type that depends on its number.
Value keyFor(int64_t number) {
  switch (number % 4) {
  case 0:
    return fixnum(number << 20);
  case 1:
    return intern("key" + std::to_string(number));
  case 2:
    return makeString(std::to_string(number));
  default:
    return makeList({fixnum(number), flonum(1e100)});
  }
}

void expectEntries(const Table &table, const Entries &expected) {
  ASSERT_EQ(table.size(), expected.size());
  auto next = expected.begin();
  table.forEach([&](Value key, Value value) {
    EXPECT_EQ(primitives::isEqual(key, keyFor(next->first)), trueValue);
    EXPECT_EQ(value, fixnum(next->second));
    ++next;
  });
}

TEST(Table, AgreesWithAnOrderedListUnderRandomChanges) {
  std::mt19937 random(testSeed());
  for (const unsigned keyCount : {6, 20, 500}) {
    Table table;
    Entries model;
    for (int64_t step = 0; step < 10000; ++step) {
      const int64_t number = random() % keyCount;
      const auto known = std::ranges::find(model, number, &Entries::value_type::first);
      ASSERT_EQ(table.find(keyFor(number)) != nullptr, known != model.end());
      if (random() % 3 == 0) {
        table.remove(keyFor(number));
        if (known != model.end())
          model.erase(known);
        continue;
      }
      table.set(keyFor(number), fixnum(step));
      if (known != model.end())
        known->second = step;
      else
        model.emplace_back(number, step);
    }
    expectEntries(table, model);
    expectEntries(*table.copy(), model);
  }
}

TEST(Table, RefusesStalePositions) {
  using namespace primitives;
  const Value table = Value::of(create<Table>());
  const Value key = intern("field");
  tableSet(table, fixnum(0), trueValue);
  tableSet(table, key, fixnum(1));
  const Value position = tablePosition(table, key);
  EXPECT_EQ(tableKeyAt(table, position, key, falseValue), key);
  EXPECT_EQ(tableSetAt(table, position, key, fixnum(2)), trueValue);
  EXPECT_EQ(tableValueAt(table, position, key, falseValue), fixnum(2));

  tableRemove(table, fixnum(0));
  table.as<Table>().compact();
  EXPECT_EQ(tableKeyAt(table, position, key, falseValue), falseValue);
  tableSet(table, intern("other"), fixnum(3));
  EXPECT_EQ(tableValueAt(table, position, key, falseValue), falseValue);
  EXPECT_EQ(tableSetAt(table, position, key, fixnum(4)), falseValue);
  EXPECT_EQ(tableGet(table, key, falseValue), fixnum(2));
}

} // namespace
} // namespace lispc
