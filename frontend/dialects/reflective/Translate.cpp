// The stages from the forms of a program to those of the default language.
#include "frontend/dialects/common/UnknownNames.h"
#include "frontend/dialects/reflective/Analysis.h"
#include "frontend/dialects/reflective/Emitter.h"
#include "frontend/dialects/reflective/Parser.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

Forms translateEntry(const Language &language, const Forms &forms, Environment &environment) {
  Lessons lessons;
  Tree tree(language, Mode::Evaluated);
  declareBuiltIns(tree);
  Parser(tree, lessons).parseUnit(tree.topLevel, forms);
  return Emitter(tree).emitEntry(environment);
}

/// In an open program, an unknown name may be defined by evaluated code, and a malformed form may
/// be the operand of a macro.
void warnOfMistakes(const Tree &tree, const Findings &findings) {
  static constexpr DiagnosticKind malformed{"malformed-special-form",
                                            "malformed '{}', which fails if it runs; expected {}"};
  for (const auto &[form, keyword] : tree.mistakes)
    Session::current().diagnostics.report(
        {form.location, malformed, {keyword->name, keyword->usage}}, Severity::Warning);
  if (findings.unknownNames.empty())
    return;
  const Dialect &dialect = tree.language.dialect;
  Environment &known = makeEnvironment(dialect, ScopeKind::TopLevel);
  for (const Variable *variable : tree.topLevel.variables)
    known.define(variable->name, {});
  for (const Form &name : findings.unknownNames)
    warnOfUnknownName(name, dialect, known);
}

/// Nothing if the attempt has taught a lesson, which the next must take into account.
std::optional<Forms> attempt(const Language &language, const Forms &forms, Lessons &lessons) {
  const size_t lessonCount = lessons.size();
  Tree tree(language, Mode::Closed);
  declareBuiltIns(tree);
  Parser parser(tree, lessons);
  try {
    parser.parseUnit(tree.topLevel, forms);
  } catch (const Retry &) {
    return std::nullopt;
  }
  parser.checkAssumptions();
  if (lessons.size() != lessonCount)
    return std::nullopt;
  const Findings findings = analyse(tree, lessons);
  if (lessons.size() != lessonCount)
    return std::nullopt;
  Session &session = Session::current();
  std::ranges::copy(findings.evaluatorUses, std::back_inserter(session.evaluatorUses));
  if (tree.mode == Mode::Closed)
    warnOfMistakes(tree, findings);
  return Emitter(tree).emitProgram(
      session.options.printsResult.value_or(language.dialect.printsResult));
}

} // namespace

Forms translate(const Language &language, const Forms &forms, Environment &environment) {
  if (environment.kind == ScopeKind::Interactive)
    return translateEntry(language, forms, environment);
  Lessons lessons;
  std::optional<Forms> translation;
  while (!translation)
    translation = attempt(language, forms, lessons);
  return *translation;
}

} // namespace lispc::reflective
