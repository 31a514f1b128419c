// The stages from the forms of a program to those of the default language.
#include "frontend/dialects/reflective/analyse/Analysis.h"
#include "frontend/dialects/reflective/emit/Emitter.h"
#include "frontend/dialects/reflective/parse/Parser.h"
#include "frontend/library/UnboundNames.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

/// Those that earlier entries at the REPL have required, which must not run again.
HeapVector<Scope *> &modulesOf(const Environment &environment) {
  static HeapMap<const Environment *, HeapVector<Scope *>> modules;
  return modules[&environment];
}

Forms translateEntry(const Language &language, const Forms &forms, Environment &environment) {
  Lessons lessons;
  Tree tree(language, Mode::Evaluated);
  declareBuiltIns(tree);
  if (!continuesSession(environment))
    for (const FileVariable &implied : language.fileVariables)
      lessons.imply(tree.topLevel, intern(implied.name));
  tree.modules = modulesOf(environment);
  tree.earlierModuleCount = tree.modules.size();
  Parser(tree, lessons).parseUnit(tree.topLevel, forms);
  modulesOf(environment) = tree.modules;
  return Emitter(tree).emitEntry(environment);
}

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
  if (!tree.tentativeErrors.empty())
    tree.tentativeErrors.front().raise();
  Session &session = Session::current();
  std::ranges::copy(findings.evaluatorUses, std::back_inserter(session.evaluatorUses));
  std::ranges::copy(findings.possibleData, std::back_inserter(session.possibleData));
  if (tree.mode == Mode::Closed)
    warnOfMalformedForms(tree);
  warnOfUnknownNames(tree, findings);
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
