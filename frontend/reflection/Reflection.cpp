#include "frontend/reflection/Reflection.h"

#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Announcements.h"
#include "frontend/expander/Definitions.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Library.h"
#include "frontend/library/UnboundNames.h"
#include "frontend/library/Unit.h"
#include "frontend/reflection/Bindings.h"
#include "frontend/reflection/Primitives.h"
#include "frontend/source/Files.h"
#include "frontend/source/FrontendScope.h"
#include "frontend/source/Render.h"
#include "runtime/control/Call.h"

namespace lispc {
namespace {

struct EnvironmentObject : Opaque {
  /// The address of this constant tells an environment from other opaque objects.
  static constexpr char identity = 0;
  const char *identifier;
  Environment *environment;
};

/// The message of the first error, or #f.
Value firstError(const std::function<void()> &action) {
  Session &session = Session::current();
  Diagnostics outer = std::exchange(session.diagnostics, {});
  session.diagnostics.attempt(action);
  for (const Diagnostic &diagnostic : std::exchange(session.diagnostics, std::move(outer)).take()) {
    if (diagnostic.severity != Severity::Error)
      continue;
    const bool isLocated = isInUserCode(diagnostic.location);
    return makeStringKeepingBytes((isLocated ? formatLocation(diagnostic.location) + ": " : "") +
                                  diagnostic.message);
  }
  return falseValue;
}

core::Expression &withImports(const core::Expressions &statements) {
  Session &session = Session::current();
  session.addStatements(statements);
  return *core::make(core::Kind::Body, {}, std::exchange(session.statements, {}));
}

} // namespace

Value wrapEnvironment(Environment &environment) {
  return Value::of<Opaque>(
      create<EnvironmentObject>(EnvironmentObject{{}, &EnvironmentObject::identity, &environment}));
}

Environment &unwrapEnvironment(std::string_view who, Value value) {
  if (!value.is<Opaque>() ||
      value.as<EnvironmentObject>().identifier != &EnvironmentObject::identity)
    raiseWrongType(who, "an environment", value);
  return *value.as<EnvironmentObject>().environment;
}

void runFrontend(std::string_view who, ErrorCategory category,
                 const std::function<void()> &action) {
  const FrontendScope inFrontend;
  if (const Value message = firstError(action); isTrue(message))
    raiseObject(makeError(intern(who), message, emptyList, category));
}

Value makeThunkOfStatements(const core::Expressions &statements) {
  const FrontendScope inFrontend;
  return makeThunk(withImports(statements));
}

Value evaluateStatements(const core::Expressions &statements) {
  return runStatements(makeThunkOfStatements(statements));
}

Value runStatements(Value thunk) {
  // The last statement is a tail call, which records its site in the caller's activation. A fresh
  // activation takes that, so that the real caller's site is kept.
  Activation caller{mutator->dynamicState.activation};
  mutator->dynamicState.activation = &caller;
  const Value result = callProcedure(thunk, {});
  mutator->dynamicState.activation = caller.caller;
  return result;
}

namespace primitives {

Value shareLibraryState(Value state, Value searchPath) {
  const FrontendScope inFrontend;
  adoptSearchPath(searchPath);
  runFrontend("eval", ErrorCategory::General, [&] { adoptLibraryState(state); });
  return unspecified;
}

Value makeImportEnvironment(Value importSets) {
  const FrontendScope inFrontend;
  Environment &environment = Environment::makeTopLevel(ScopeKind::Interactive);
  runFrontend("environment", ErrorCategory::General, [&] {
    for (const Value set : ListElements(importSets))
      importInto(environment, set);
    reportUnboundNames();
  });
  return wrapEnvironment(environment);
}

Value makeProgramEnvironment(Value bindings) {
  const FrontendScope inFrontend;
  Environment &environment = makeEnvironment(defaultDialect(), ScopeKind::Interactive);
  runFrontend("interaction-environment", ErrorCategory::General,
              [&] { adoptProgramBindings(bindings, environment); });
  return wrapEnvironment(environment);
}

Value announceData(Value data, Value environment) {
  Environment &scope = unwrapEnvironment("load", environment);
  runFrontend("load", ErrorCategory::General,
              [&] { announceDefinitions(Form(data).elements(), scope); });
  return unspecified;
}

Value evaluateDatum(Value who, Value datum, Value environment) {
  const FrontendScope inFrontend;
  Environment &scope = unwrapEnvironment(symbolName(who), environment);
  core::Expressions statements;
  runFrontend(symbolName(who), ErrorCategory::General, [&] {
    statements = expandTopLevel(Forms{locate(datum, {})}, scope);
    reportUnboundNames();
  });
  return makeThunkOfStatements(statements);
}

Value readSourceFile(Value path) {
  const FrontendScope inFrontend;
  const SourceFile *file = nullptr;
  runFrontend("load", ErrorCategory::File, [&] { file = &loadSourceFile(toUtf8(path)); });
  ListBuilder data;
  runFrontend("load", ErrorCategory::Read, [&] {
    for (const Form &form : readFileIn(*file, defaultDialect()))
      data.append(form.datum);
  });
  return data.finish();
}

} // namespace primitives
} // namespace lispc
