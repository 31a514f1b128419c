// What the default language has in place of the names that other Lisps use.
#pragma once

#include <string>

namespace lispc {

struct Counterpart {
  std::string_view name;
  std::string_view replacement;
  /// The form would have bound names, which are unknown only because it is.
  bool binds = false;

  std::string advice() const { return "this language has " + std::string(replacement); }
};

/// Null if the name is none of those.
const Counterpart *findCounterpart(std::string_view name);

} // namespace lispc
