// The tests that keep compiled code right when evaluated code changes what a name means.
#include "frontend/dialects/reflective/emit/Emitter.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

/// Sorted by text, so that the output does not depend on addresses.
Value listOfDistinct(Names names) {
  std::ranges::sort(names, {}, symbolName);
  names.erase(std::ranges::unique(names).begin(), names.end());
  return makeList(names);
}

} // namespace

void Emitter::relyOn(const Node &node) {
  reliance.values.insert(reliance.values.end(), node.reliesOn.begin(), node.reliesOn.end());
  reliance.needsCompiler |= node.needsCompiler;
}

Form Emitter::emitFlag(const Reliance &watched) {
  watchedGroups.push_back(cons(listOfDistinct(watched.values), listOfDistinct(watched.procedures)));
  return call({}, "%record-ref", {flags, fromIndex(watchedGroups.size() - 1)});
}

Form Emitter::flagOf(Value name) {
  if (!flagsByName.contains(name))
    flagsByName.emplace(name, emitFlag({.values = {name}}));
  return flagsByName.at(name);
}

Form Emitter::emitGuard(const Reliance &watched, const Scope &scope) {
  Forms tests{emitFlag(watched)};
  for (const Variable *variable : scope.variables)
    if (variable->isCalled)
      tests.push_back(call({}, "%no-operative?", {variable->identifier}));
  return call({}, "and", {}, tests);
}

/// Emits the code behind a test of its assumptions, with the evaluator as the fallback. If the
/// scope has no frame, the fallback builds one from the scope's parameters.
Form Emitter::emitGuarded(const Node &node, const Scope &scope,
                          const std::function<Form()> &emitCode) {
  Reliance outer = std::exchange(reliance, {});
  const Form code = emitCode();
  const Reliance inner = std::exchange(reliance, std::move(outer));
  reliance.needsCompiler |= inner.needsCompiler;
  const bool testsParameters = std::ranges::any_of(scope.variables, &Variable::isCalled);
  if (inner.needsCompiler || (inner.values.empty() && inner.procedures.empty() && !testsParameters))
    return code;
  const Form frame = scope.hasFrame ? scope.frame : emitFrame(scope);
  const Form fallback =
      call(node.location, "%evaluate", {quotedDialect(), emitDatum(node.source), frame});
  return call(node.location, "if", {emitGuard(inner, scope), code, fallback});
}

} // namespace lispc::reflective
