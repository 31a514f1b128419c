#include "frontend/reflection/Hosting.h"

#include "frontend/expander/Session.h"
#include "frontend/library/Library.h"
#include "frontend/library/UnboundNames.h"
#include "frontend/reader/Reader.h"
#include "frontend/reflection/Bindings.h"
#include "frontend/reflection/Primitives.h"
#include "frontend/reflection/Reflection.h"
#include "frontend/source/FrontendScope.h"
#include "runtime/control/Call.h"
#include "runtime/primitives/Functions.h"

namespace lispc {
namespace {

Forms readText(Value text, const Dialect &dialect) {
  Reader reader(primitives::openInputString(text), dialect.syntax);
  Forms forms;
  while (const std::optional<Form> form = reader.read())
    forms.push_back(*form);
  return forms;
}

Value translateText(Value dialectName, Value environment, Value text) {
  const FrontendScope inFrontend;
  const Dialect &dialect = *dialectNamed(symbolName(dialectName));
  Environment &scope = unwrapEnvironment("eval", environment);
  core::Expressions statements;
  runFrontend("eval", ErrorCategory::General, [&] {
    statements = expandForms(readText(text, dialect), dialect, scope);
    reportUnboundNames();
  });
  return makeThunkOfStatements(statements);
}

/// Null for a built-in, and for an unknown name.
const core::Global *findDefined(Value environment, Value name) {
  // This keeps no value, so the young space may stay open.
  const Locked locked(exclusiveLock);
  const Binding *binding = unwrapEnvironment("eval", environment).findHere(name);
  if (binding == nullptr || binding->variable == nullptr || binding->variable->global->isBuiltIn)
    return nullptr;
  return binding->variable->global;
}

} // namespace

core::Expression *makeServingStatement(const Unit &unit) {
  const Dialect &dialect = *unit.dialect;
  const bool isDefault = dialect.translate == nullptr;
  Environment &home =
      isDefault ? systemEnvironment() : *findLibrary(libraryNameOf(dialect)).environment;
  const auto builtIn = [&](std::string_view name) {
    return core::makeReference(home.lookup(intern(name))->variable);
  };
  const bool hasEvaluator = !Session::current().options.forbidsEvaluator;
  return core::make(core::Kind::Call, {},
                    {builtIn(hasEvaluator ? "%serve-with-evaluator" : "%serve-without-evaluator"),
                     core::makeConstant(intern(dialect.name)),
                     describeHostedBindings(*unit.environment, hasEvaluator), builtIn("%from-host"),
                     builtIn("%to-host"), builtIn(isDefault ? "%written-text" : "%show")});
}

namespace primitives {

Value makeHostEnvironment(Value dialect, Value bindings) {
  const FrontendScope inFrontend;
  Environment &environment =
      makeEnvironment(*dialectNamed(symbolName(dialect)), ScopeKind::Interactive);
  runFrontend("eval", ErrorCategory::General, [&] { adoptProgramBindings(bindings, environment); });
  return wrapEnvironment(environment);
}

Value evaluateText(Value dialectName, Value environment, Value text) {
  return runStatements(translateText(dialectName, environment, text));
}

Value definedValue(Value environment, Value name) {
  const core::Global *global = findDefined(environment, name);
  if (global == nullptr)
    return falseValue;
  const Value value =
      isTrue(global->getter) ? callProcedure(global->getter, {}) : Value(global->value);
  return value != unbound ? makeBox(value) : falseValue;
}

} // namespace primitives
} // namespace lispc
