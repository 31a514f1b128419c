#include "frontend/dialects/common/UnknownNames.h"

#include "frontend/Session.h"
#include "frontend/library/BuiltIns.h"
#include "frontend/library/Library.h"
#include "frontend/program/UnboundNames.h"

#include <algorithm>

namespace lispc {
namespace {

bool isBuiltInOf(const Dialect &dialect, Value name) {
  if (dialect.keywordNames != nullptr &&
      std::ranges::count(dialect.keywordNames(), symbolName(name)) > 0)
    return true;
  if (isPrivateName(name))
    return false;
  if (dialect.translate == nullptr)
    return systemEnvironment().findHere(name) != nullptr;
  const Exports &exports = findLibrary(libraryNameOf(dialect)).exports;
  return std::ranges::find(exports, name, &Export::name) != exports.end();
}

} // namespace

void noteLanguagesWith(Diagnostic &diagnostic, Value name, const Dialect &current) {
  for (const Dialect *dialect : allDialects())
    if (dialect != &current && isBuiltInOf(*dialect, name))
      diagnostic.note({}, "#lang " + std::string(dialect->name) + " has it");
}

void warnOfUnknownName(const Form &name, const Dialect &dialect, Environment &environment) {
  static constexpr DiagnosticKind unknown{"unknown-name", "unknown name '{}'"};
  Diagnostic diagnostic(name.location, unknown, {name.datum});
  suggestNearestName(diagnostic, name.datum, environment);
  noteLanguagesWith(diagnostic, name.datum, dialect);
  Session::current().diagnostics.report(diagnostic, Severity::Warning);
}

} // namespace lispc
