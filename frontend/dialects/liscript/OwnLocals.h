// Which names a function keeps to itself, even where a variable around it has the same name.
//
// `setl` both makes variables and assigns outer ones. A function means a variable of its own if it
// sets the name before any other use, to a value that does not read it, and then reads it:
//
//   (func sum (n) (do (setl i 0) (while (< i n) ...)))    i is its own
//   (func tick () (setl count (+ count 1)))               count is read first
//   (func reset () (setl count 0))                        count is never read
//
// What an inner function does with a name that is not its own counts as a use at that place.
#pragma once

#include "frontend/reader/Form.h"

namespace lispc::liscript {

class OwnLocals {
public:
  /// Those of a `func` form, with its parameters.
  const HeapSet<Value> &of(const Form &function) { return summaryOf(function).own; }

private:
  class Walk;

  struct Summary {
    HeapSet<Value> own;
    /// The other names that the function uses, and whether it reads each.
    HeapMap<Value, bool> outer;
  };

  const Summary &summaryOf(const Form &function);

  /// Kept, so that nested functions are walked only once.
  HeapMap<Value, Summary> summaries;
};

} // namespace lispc::liscript
