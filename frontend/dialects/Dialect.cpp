#include "frontend/dialects/Dialect.h"

#include "frontend/dialects/bombardo/Bombardo.h"
#include "frontend/dialects/jcli/Jcli.h"
#include "frontend/dialects/liscript/Liscript.h"
#include "frontend/dialects/lisplike/Lisplike.h"
#include "frontend/dialects/lispxs/Lispxs.h"
#include "frontend/library/BuiltIns.h"
#include "frontend/library/Library.h"

#include <algorithm>

namespace lispc {

std::span<const Dialect *const> allDialects() {
  static constexpr Dialect lisp{.name = "lisp", .extension = ".lisp"};
  static const Dialect *const dialects[] = {
      &lisp, &lisplikeDialect, &lispxsDialect, &jcliDialect, &liscriptDialect, &bombardoDialect,
  };
  return dialects;
}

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
  if (dialect.translate == nullptr)
    return Environment::makeTopLevel(kind, &systemEnvironment());
  Environment &environment = Environment::makeTopLevel(kind);
  importInto(environment, libraryNameOf(dialect));
  return environment;
}

} // namespace lispc
