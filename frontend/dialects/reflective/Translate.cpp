#include "frontend/dialects/reflective/Translate.h"

#include "frontend/dialects/reflective/analyse/Observation.h"
#include "frontend/dialects/reflective/analyse/Report.h"
#include "frontend/dialects/reflective/emit/Emitter.h"
#include "frontend/dialects/reflective/parse/Parser.h"
#include "frontend/expander/Observer.h"

namespace lispc::reflective {
namespace {

/// Returns nothing if this attempt found a new fact about the program. The caller then tries again
/// with that fact.
std::optional<Forms> attempt(const Language &language, const Forms &forms, Facts &facts,
                             Environment &environment) {
  const size_t knownBefore = facts.size();
  Tree tree(language, Mode::Closed);
  parseProgram(tree, forms, facts);
  if (facts.size() != knownBefore)
    return std::nullopt;
  const Findings findings = analyse(tree, facts);
  if (facts.size() != knownBefore)
    return std::nullopt;
  if (observer->isWatching())
    showToObserver(tree, environment);
  report(tree, findings);
  const SealedFunctions sealed = findSealedFunctions(tree);
  return Emitter(tree, sealed)
      .emitProgram(Session::current().options.printsResult.value_or(language.dialect.printsResult));
}

/// For each environment, the modules that earlier entries have required, which must not run again.
struct EarlierModules : HeapMap<const Environment *, HeapVector<Scope *>> {};

/// For text from the REPL or from a C host.
Forms translateEntry(const Language &language, const Forms &forms, Environment &environment) {
  Facts facts;
  Tree tree(language, Mode::Evaluated);
  declareBuiltIns(tree);
  if (!continuesSession(environment))
    for (const FileVariable &implied : language.fileVariables)
      facts.imply(tree.topLevel, intern(implied.name));
  HeapVector<Scope *> &modules = Session::current().stateOf<EarlierModules>()[&environment];
  tree.modules = modules;
  tree.earlierModuleCount = modules.size();
  Parser(tree, facts).parseUnit(tree.topLevel, forms);
  modules = tree.modules;
  return Emitter(tree).emitEntry(environment);
}

} // namespace

Forms translate(const Language &language, const Forms &forms, Environment &environment) {
  if (environment.kind == ScopeKind::Interactive)
    return translateEntry(language, forms, environment);
  Facts facts;
  std::optional<Forms> translation;
  while (!translation)
    translation = attempt(language, forms, facts, environment);
  return *translation;
}

Form translateEvaluated(const Language &language, const Form &form,
                        const PartPositions &positions) {
  Facts facts;
  Tree tree(language, Mode::Evaluated);
  tree.partPositions = &positions;
  Parser(tree, facts).parseUnit(tree.topLevel, Forms{form});
  return Emitter(tree).emitProcedure();
}

} // namespace lispc::reflective
