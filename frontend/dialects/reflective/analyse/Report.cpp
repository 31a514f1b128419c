#include "frontend/dialects/reflective/analyse/Report.h"

#include "frontend/library/UnboundNames.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

/// Only for a closed program. In an open one, a malformed form may be the operand of a macro.
void warnOfMalformedForms(const Tree &tree) {
  static constexpr DiagnosticKind malformed{"malformed-special-form",
                                            "malformed '{}', which fails if it runs; expected {}"};
  for (const auto &[form, keyword] : tree.mistakes)
    Session::current().diagnostics.report(
        {form.location, malformed, {keyword->name, keyword->usage}}, Severity::Warning);
}

void warnOfUnknownNames(const Tree &tree, const Findings &findings) {
  // A C host can define any name.
  if (findings.unknownNames.empty() || Session::current().isOpenToHost())
    return;
  const Dialect &dialect = tree.language.dialect;
  Environment &known = makeEnvironment(dialect, ScopeKind::TopLevel);
  for (const Variable *variable : tree.topLevel.variables)
    known.define(variable->name, {});
  for (const Form &name : findings.unknownNames)
    warnOfUnknownName(name, dialect, known);
}

} // namespace

void report(const Tree &tree, const Findings &findings) {
  Session &session = Session::current();
  for (const Diagnostic &error : tree.tentativeErrors)
    session.diagnostics.report(error);
  if (!tree.tentativeErrors.empty())
    tree.tentativeErrors.front().raise();
  std::ranges::copy(findings.evaluatorUses, std::back_inserter(session.evaluatorUses));
  std::ranges::copy(findings.possibleData, std::back_inserter(session.possibleData));
  if (tree.mode == Mode::Closed)
    warnOfMalformedForms(tree);
  warnOfUnknownNames(tree, findings);
}

} // namespace lispc::reflective
