#include "runtime/io/Printer.h"

#include "runtime/core/Objects.h"

#include <gtest/gtest.h>

namespace lispc {
namespace {

TEST(Printer, CutsTextOnlyBeyondTheLimit) {
  const Value list = makeList({fixnum(1), fixnum(2), fixnum(3)});
  EXPECT_EQ(toText(list, PrintMode::Write, 7), "(1 2 3)");
  EXPECT_EQ(toText(list, PrintMode::Write, 4), "(1 2...");
}

TEST(Printer, CutsBetweenCharacters) {
  EXPECT_EQ(toText(makeString("λλλλλλλλ"), PrintMode::Display, 5), "λλ...");
}

TEST(Printer, StopsAtTheLimitInExponentiallySharedData) {
  Value tree = emptyList;
  for (int depth = 0; depth < 200; ++depth)
    tree = cons(tree, tree);
  EXPECT_EQ(toText(tree, PrintMode::Write, 4), "((((...");
}

TEST(Printer, LabelsAShortCycleUnderALimit) {
  const Value ring = cons(fixnum(1), emptyList);
  ring.as<Pair>().cdr = ring;
  EXPECT_EQ(toText(ring, PrintMode::Write, 100), "#0=(1 . #0#)");
}

} // namespace
} // namespace lispc
