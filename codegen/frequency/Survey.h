// Who calls what, for the estimate of how often each function runs.
//
// Every count is relative to the place in the source around it. In
//
//   (define (twice f) (f) (f))
//
// `f` is called twice for each entry of `twice`. That holds for any caller, so a thunk that is
// passed to `twice` runs twice, however often `twice` is called with others.
#pragma once

#include "codegen/frequency/Count.h"
#include "codegen/ir/Ir.h"

namespace lispc::ir {

/// Something that happens a number of times for each time that its parent does: the entry of a
/// function, a round of its body, or a call of what a variable holds.
struct Event {
  /// The event happens `times` for each time that `place` does.
  struct Cause {
    Event *place;
    Count times;
    /// If set, the value is handed on to this variable, whose count is used and `times` ignored.
    Event *receiver = nullptr;
  };

  explicit Event(Event *parent)
      : parent(parent), depth(parent != nullptr ? parent->depth + 1 : 0) {}

  Event *parent;
  size_t depth;
  HeapVector<Cause> causes;
  /// Whether the value goes where the survey cannot follow it.
  bool escapes = false;
  /// For the variable of a procedure: how many calls it is guessed to get if it escapes.
  std::optional<Count> callsAfterEscape;

  // The estimate fills these in.
  enum class State : uint8_t { New, InProgress, Done } state = State::New;
  Count count = 0;
  std::optional<Count> total;
};

/// The event of one round of each function's body, but for that of the top level.
HeapVector<std::pair<Function *, Event *>> surveyCalls(const Program &program);

} // namespace lispc::ir
