// Where quoted lists stand in the source, for the errors of code that is evaluated at run time.
//
// The reader's pairs know their places, but a compiled program's constants are plain pairs. So a
// program with the evaluator also holds a vector that shares those pairs:
//
//   #("main.brd" <list> <line and column> <list> <line and column> ... "module.brd" ...)
//
// It is static data, and is read only when the first form is translated.
#pragma once

#include "frontend/reader/Form.h"

namespace lispc::reflective {

/// The compiler's half, which makes that vector.
class QuotedPlaces {
public:
  /// Adds each list in the datum that is from a user's file.
  void collect(Value datum);
  Value toVector() const { return makeVector(entries); }

private:
  HeapVector<Value> entries;
  HeapSet<Value> seen;
  std::string_view currentFile;
};

/// The place of a list, from the reader or from such a vector. None for any other value.
SourceLocation placeOf(Value datum);

} // namespace lispc::reflective
