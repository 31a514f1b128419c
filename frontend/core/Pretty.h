// Indented text for code that is held as data: expansions and IR dumps.
#pragma once

#include "runtime/core/Objects.h"

#include <string>

namespace lispc {

/// Ends with a newline.
std::string prettyPrint(Value form);

/// A constant as code: quoted, unless it evaluates to itself.
Value quoteIfNeeded(Value constant);

/// (keyword leading... . rest)
inline Value keywordForm(const char *keyword, std::initializer_list<Value> leading,
                         Value rest = emptyList) {
  return cons(intern(keyword), makeList(leading, rest));
}

/// The list of what `unparse` makes of each thing that `pointers` points to.
template <class Pointers, class Unparse>
Value unparseEach(const Pointers &pointers, Unparse unparse) {
  ListBuilder list;
  for (const auto *pointer : pointers)
    list.append(unparse(*pointer));
  return list.finish();
}

/// The list of a clause's parameters, with a dot before the last if it takes the rest.
Value withRestParameter(Value parameters, bool hasRest);

/// Gives each of several things with one name a symbol of its own: x, x.2, x.3 and so on.
class UniqueNames {
public:
  /// For a variable or a function, whose `name` is a symbol.
  template <class Named> Value of(const Named &thing) { return nameOf(&thing, thing.name); }

private:
  Value nameOf(const void *thing, Value symbol);

  HeapMap<const void *, Value> names;
  HeapMap<Value, size_t> uses;
};

} // namespace lispc
