// Loops that the source shows to be short, such as a `map` over three elements or a count to ten.
//
// Like all of the estimate these are guesses. A wrong one costs speed, and never a check.
#pragma once

#include "codegen/frequency/Count.h"
#include "codegen/ir/Ir.h"

namespace lispc::ir {

class Bounds {
public:
  explicit Bounds(const Program &program);

  void noteBinding(const Bind &bind);

  /// At most how many times a call of a built-in calls the argument at that position.
  Count ofCallback(const DirectCall &call, size_t position) const;

  /// How many times the body of a loop runs. `entry` is the call that starts it, and `repeats` are
  /// its tail calls of itself.
  Count ofLoop(const DirectCall &entry, const Nodes &repeats) const;

private:
  /// The length of a list, vector or string, or the value of an integer.
  Count extentOf(const Node &node) const;
  Count sumOfExtents(std::span<Node *const> nodes) const;
  /// How many elements the arguments have together.
  Count ofElements(const DirectCall &call) const;
  Count stepsUntil(const Node &test, const DirectCall &entry, const Node &repeat) const;

  /// Whether the user's code may add to the end of a list, as for a queue.
  bool listsMayGrow = false;
  /// Only those that are known.
  HeapMap<const Variable *, Count> extents;
};

} // namespace lispc::ir
