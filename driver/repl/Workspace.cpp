#include "driver/repl/Workspace.h"

#include "driver/repl/Boundary.h"
#include "driver/stages/Frontend.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Announcements.h"
#include "frontend/library/Catalogue.h"
#include "frontend/library/Prelude.h"
#include "frontend/library/UnboundNames.h"
#include "frontend/program/Program.h"
#include "frontend/reader/Reader.h"
#include "frontend/reflection/Reflection.h"
#include "frontend/source/Files.h"
#include "frontend/source/FrontendScope.h"
#include "runtime/control/Call.h"
#include "runtime/io/Port.h"
#include "runtime/system/Program.h"

#include <algorithm>
#include <cstdio>

namespace lispc::repl {
namespace {

/// Null unless the form is a use of one of the dialect's definers.
const Definer *definerOf(const Form &form, const Dialect &dialect) {
  if (!form.isPair() || !form.rest().isPair() || !form.first().isIdentifier())
    return nullptr;
  const auto found =
      std::ranges::find(dialect.definers, symbolName(form.first().datum), &Definer::keyword);
  return found != dialect.definers.end() ? &*found : nullptr;
}

/// Adds the symbols and pairs of a datum, which may be circular.
void collectParts(Value datum, HeapSet<Value> &parts) {
  for (; parts.insert(datum).second && datum.is<Pair>(); datum = cdr(datum))
    collectParts(car(datum), parts);
}

} // namespace

Value Workspace::definedName(const Form &form) const {
  const Definer *definer = definerOf(form, dialect);
  if (definer == nullptr || definer->shape == Definer::Shape::Several)
    return falseValue;
  Form target = form.rest().first();
  if (target.isPair() && definer->shape == Definer::Shape::NameOrHeader)
    target = target.first();
  return target.isIdentifier() ? target.datum : falseValue;
}

Workspace::Workspace(const Options &options)
    : options(options), dialect(options.dialect != nullptr ? *options.dialect : defaultDialect()),
      session(frontendOptionsFor(options, "")),
      environment(makeEnvironment(dialect, ScopeKind::Interactive)) {
  if (&dialect != &defaultDialect())
    return;
  core::Global &interaction = *systemVariable("%interaction-environment").global;
  interaction.prepareToChange();
  interaction.value = wrapEnvironment(environment);
}

int Workspace::start() {
  const int status = evaluateAll([&] { return prelude = readPrelude(dialect, ""); }, false);
  definitions.clear();
  return status;
}

Forms Workspace::read(std::string_view text) {
  const std::string name = "<entry " + std::to_string(++entryCount) + ">";
  return readAll(decodeSource(name, std::string(text)), dialect.syntax);
}

int Workspace::evaluate(std::string_view text) {
  return evaluateAll([&] { return read(text); }, options.frontend.printsResult.value_or(true));
}

int Workspace::load(const std::string &path) {
  static constexpr DiagnosticKind otherLanguage{
      "load-other-language", "'{}' is in another language; load it into lispc repl --dialect {}"};
  const auto readForms = [&] {
    const SourceText text = readFile(loadSourceFile(path), &dialect);
    if (text.dialect != &dialect)
      raiseCompileError({}, otherLanguage, {path, text.dialect->name});
    return text.forms;
  };
  std::vector<std::string> &searchPath = session.options.searchPath;
  attempt([&] { searchPath.insert(searchPath.begin(), folderOf(path)); });
  const int status = evaluateAll(readForms, false);
  attempt([&] { searchPath.erase(searchPath.begin()); });
  return status;
}

bool Workspace::attempt(const std::function<void()> &action) {
  const FrontendScope inFrontend;
  session.diagnostics.attempt(action);
  return printDiagnostics(session);
}

int Workspace::evaluateAll(const std::function<Forms()> &readForms, bool printsResults) {
  Forms forms;
  const bool isRead = attempt([&] {
    forms = readForms();
    if (&dialect == &defaultDialect())
      announceDefinitions(forms, environment);
  });
  if (!isRead)
    return inputErrorStatus;
  for (const Form &form : forms) {
    if (const int status = evaluateForm(form, printsResults))
      return status;
    attempt([&] { remember(form); });
  }
  return 0;
}

Value Workspace::translate(const Form &form, bool printsResult) {
  const FrontendScope inFrontend;
  core::Expressions statements;
  const bool isExpanded = attempt([&] {
    if (printsResult)
      showIfAsked(form);
    statements = expandForms({form}, dialect, environment);
    reportUnboundNames();
    forgetCompileTimeValues();
  });
  if (!isExpanded)
    return falseValue;
  if (printsResult)
    printResultOf(statements, dialect, environment);
  return makeThunkOfStatements(statements);
}

int Workspace::evaluateForm(const Form &form, bool printsResult) {
  bool isExpanded = false;
  const auto expandAndRun = [&] {
    const Value thunk = translate(form, printsResult);
    isExpanded = isTrue(thunk);
    if (!isExpanded)
      return;
    // The boundary closes it again.
    mutator->dynamicState.allowsYoungSpace = true;
    runStatements(thunk);
    Value output = standardOutputPort();
    const Locked locked(lockOf(output));
    flushPort("write", output.as<Port>());
  };
  try {
    runBelowBoundary(expandAndRun);
  } catch (const CompileError &error) {
    attempt([&] { throw error; });
    return inputErrorStatus;
  } catch (const Failure &failure) {
    attempt([] {});
    std::fputs(failure.report().c_str(), stderr);
    return uncaughtErrorStatus;
  }
  return attempt([] {}) && isExpanded ? 0 : inputErrorStatus;
}

/// A dialect's library may let the user ask to see each form as it was read.
void Workspace::showIfAsked(const Form &form) {
  const Binding *hook = environment.findHere(intern("%dump-expression"));
  if (hook != nullptr && hook->variable != nullptr && hook->variable->global->isBuiltIn)
    callProcedure(lispc::evaluate(*core::makeReference(hook->variable)), {form.datum});
}

void Workspace::remember(const Form &form) {
  const Value name = definedName(form);
  if (isTrue(name))
    std::erase_if(definitions, [&](const Form &earlier) { return definedName(earlier) == name; });
  const Definer *definer = definerOf(form, dialect);
  if (isTrue(name) || (definer != nullptr && definer->shape == Definer::Shape::Several))
    definitions.push_back(form);
}

Forms Workspace::definitionsFor(const Forms &forms) const {
  HeapSet<Value> mentioned;
  HeapSet<Value> redefined;
  for (const Form &form : forms) {
    collectParts(form.datum, mentioned);
    redefined.insert(definedName(form));
  }
  const auto isNeeded = [&](const Form &definition) {
    const Value name = definedName(definition);
    return !isTrue(name) || (mentioned.contains(name) && !redefined.contains(name));
  };
  for (size_t known = 0; std::exchange(known, mentioned.size()) != mentioned.size();)
    for (const Form &definition : definitions)
      if (isNeeded(definition))
        collectParts(definition.datum, mentioned);
  Forms needed = prelude;
  std::ranges::copy_if(definitions, std::back_inserter(needed), isNeeded);
  return needed;
}

std::vector<std::string> Workspace::visibleNames() const {
  const FrontendScope inFrontend;
  std::vector<std::string> names;
  const auto add = [&](Value name) {
    if (isTrue(name) && isInterned(name) && !isPrivateName(name))
      names.emplace_back(symbolName(name));
  };
  for (const Environment *scope = &environment; scope != nullptr; scope = scope->parent)
    scope->forEachBinding([&](Value name, const Binding & /*binding*/) { add(name); });
  if (environment.findImplicit != nullptr)
    for (const CatalogueEntry &library : catalogue())
      std::ranges::for_each(library.exportedNames, add);
  // Some dialects keep their variables in a table at run time.
  for (const Forms *forms : {&prelude, &definitions})
    for (const Form &form : *forms)
      add(definedName(form));
  if (dialect.keywordNames != nullptr)
    for (const std::string_view keyword : dialect.keywordNames())
      names.emplace_back(keyword);
  return names;
}

} // namespace lispc::repl
