#include "frontend/program/Program.h"

#include "frontend/core/Reachability.h"
#include "frontend/expander/Session.h"
#include "frontend/foreign/SafePoints.h"
#include "frontend/library/UnboundNames.h"
#include "frontend/program/CertainFailures.h"
#include "frontend/reflection/Bindings.h"
#include "frontend/reflection/Hosting.h"

#include <algorithm>

namespace lispc {
namespace {

using core::Expression;
using core::Kind;

bool touchesOutside(const Primitive &primitive) {
  const auto takes = [&](TypeSet type) {
    return std::ranges::find(primitive.parameters, type) != primitive.parameters.end();
  };
  return (takes(types::Port) && primitive.effect == Effect::Writes) ||
         (primitive.effect == Effect::Outside && primitive.result == types::Unspecified) ||
         primitive.has(Trait::EndsProcess) || primitive.has(Trait::Evaluates) ||
         primitive.has(Trait::CallsC);
}

void warnOfUnseenResult(const Reachability &reachability, const Expression &result) {
  static constexpr DiagnosticKind unseen{
      "unseen-result", "the program writes no output; --print-result would show this value"};
  if (!reachability.usesPrimitive(touchesOutside))
    Session::current().diagnostics.report({result.location, unseen}, Severity::Warning);
}

void reportEvaluatorUses(const Reachability &reachability) {
  static constexpr DiagnosticKind needed{"needs-evaluator", "this needs the evaluator: {}"};
  Session &session = Session::current();
  if (!session.options.forbidsEvaluator && !session.options.explainsEvaluator)
    return;
  const Severity severity = session.options.forbidsEvaluator ? Severity::Error : Severity::Remark;
  for (const EvaluatorUse &use : session.evaluatorUses)
    session.diagnostics.report({use.location, needed, {use.reason}}, severity);
  for (const Expression *reference : reachability.referencesReaching(Trait::Evaluates)) {
    // A direct call of `eval` may have been rewritten to a private helper.
    const Value builtIn = reference->variable->name;
    const std::string name(isPrivateName(builtIn) ? "eval" : symbolName(builtIn));
    session.diagnostics.report(
        {reference->location, needed, {"'" + name + "' runs code that is made at run time"}},
        severity);
  }
}

bool mayStartThread(const Primitive &primitive) {
  return primitive.has(Trait::StartsThread) || primitive.has(Trait::StartsEvaluator);
}

/// A call that comes before the program's own definition of `eval` or `parallel-map` would mean the
/// built-in. This drops that meaning, so that such a program pays for no evaluator and no threads.
void forgetCostlyEarlierMeanings(const core::Expressions &statements) {
  for (Expression *statement : statements)
    core::forEachExpression(*statement, [](Expression &use) {
      if (use.kind == Kind::Reference && use.earlierMeaning() != nullptr &&
          Reachability(use.operands).usesPrimitive(mayStartThread))
        use.operands.clear();
    });
}

core::Program completeProgram(Unit &unit) {
  Session &session = Session::current();
  const std::optional<bool> requested = session.options.printsResult;
  const bool printsResult = requested.value_or(unit.dialect->printsResult);
  if (printsResult)
    printResultOf(unit.statements, *unit.dialect, *unit.environment);
  session.addStatements(unit.statements);
  if (session.options.isHosted)
    session.statements.push_back(makeServingStatement(unit));
  forgetCostlyEarlierMeanings(session.statements);
  Reachability reachability(session.statements);
  defineProgramBindings(reachability, *unit.environment);
  if (!printsResult && !requested && hasResult(unit.statements))
    warnOfUnseenResult(reachability, *unit.statements.back());
  reportEvaluatorUses(reachability);
  warnOfCertainFailures(session.statements, reachability.usesPrimitiveWith(Trait::InstallsHandler));
  if (reachability.reaches(systemVariable("%signal-handler-pointer")))
    addSafePoints(session.statements);
  const bool hasThreads = session.options.isHosted || reachability.usesPrimitive(mayStartThread);
  return {reachability.builtIns(), std::exchange(session.statements, {}), hasThreads};
}

} // namespace

bool hasResult(const core::Expressions &statements) {
  return !statements.empty() && statements.back()->kind != Kind::Definition &&
         statements.back()->kind != Kind::Assignment;
}

void printResultOf(core::Expressions &statements, const Dialect &dialect,
                   Environment &environment) {
  if (!hasResult(statements))
    return;
  Environment &home = dialect.translate != nullptr ? environment : systemEnvironment();
  Expression *printer = core::makeReference(home.findHere(intern("%print-result"))->variable);
  Expression *&last = statements.back();
  last = core::make(Kind::Call, last->location, {printer, last});
}

std::optional<core::Program> finishProgram(Unit &unit) {
  Diagnostics &diagnostics = Session::current().diagnostics;
  core::Program program;
  reportUnboundNames();
  if (!diagnostics.hasErrors())
    program = completeProgram(unit);
  reportUnboundNames();
  return diagnostics.hasErrors() ? std::nullopt : std::optional(std::move(program));
}

std::optional<core::Program> buildProgram(const SourceFile &file, const Dialect *requested) {
  std::optional<core::Program> program;
  Diagnostics &diagnostics = Session::current().diagnostics;
  diagnostics.toleratesDamage = true;
  diagnostics.attempt([&] {
    Unit unit = expandFile(file, requested);
    program = finishProgram(unit);
  });
  return program;
}

} // namespace lispc
