#include "frontend/library/Dialect.h"

#include "frontend/library/Library.h"

#include <algorithm>

namespace lispc {

const Dialect *dialectNamed(std::string_view name) {
  const auto found = std::ranges::find(allDialects(), name, &Dialect::name);
  return found != allDialects().end() ? *found : nullptr;
}

std::string listDialects() {
  std::string names;
  for (const Dialect *dialect : allDialects())
    names.append(names.empty() ? "" : ", ").append(dialect->name);
  return names;
}

Value libraryNameOf(const Dialect &dialect) {
  return makeList({intern(dialect.name), intern("library")});
}

Environment &makeEnvironment(const Dialect &dialect, ScopeKind kind) {
  Environment &environment = Environment::makeTopLevel(kind);
  if (dialect.translate == nullptr) {
    environment.parent = &systemEnvironment();
    environment.findImplicit = findBuiltInExport;
  } else {
    importInto(environment, libraryNameOf(dialect));
  }
  return environment;
}

} // namespace lispc
