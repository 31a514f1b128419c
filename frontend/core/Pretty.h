// Indented text for code that is held as data: expansions and IR dumps.
#pragma once

#include "runtime/core/Heap.h"

#include <string>

namespace lispc {

/// Ends with a newline.
std::string prettyPrint(Value form);

/// A constant as code: quoted, unless it evaluates to itself.
Value quoteIfNeeded(Value constant);

/// Gives each of several things with one name a symbol of its own: x, x.2, x.3 and so on.
class UniqueNames {
public:
  Value nameOf(const void *thing, std::string_view name);

private:
  HeapMap<const void *, Value> names;
  HeapMap<Value, size_t> uses;
};

} // namespace lispc
