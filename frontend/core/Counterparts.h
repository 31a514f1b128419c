// What the default language has in place of the names that other Lisps use.
#pragma once

#include <string>

namespace lispc {

struct Counterpart {
  std::string_view name;
  std::string_view replacement;
  /// Whether the form defines names. If it does, later errors about unknown names may be only
  /// consequences of this one.
  bool binds = false;

  bool isOneName() const { return !binds && replacement.find(' ') == std::string_view::npos; }
  std::string advice() const { return "this language has " + std::string(replacement); }
};

/// Null if the name is none of those.
const Counterpart *findCounterpart(std::string_view name);

} // namespace lispc
