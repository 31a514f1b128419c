#include "frontend/reflection/Bindings.h"

#include "frontend/core/PrimitiveTable.h"
#include "frontend/library/BuiltIns.h"
#include "frontend/library/Library.h"
#include "runtime/control/Call.h"

namespace lispc {
namespace {

using core::Expression;
using core::Kind;
using core::Variable;

constexpr std::string_view libraryStateName = "%library-state";
constexpr std::string_view programBindingsName = "%program-bindings";

Expression *listOf(core::Expressions elements) {
  return core::makePrimitiveCall(primitiveNamed("list"), std::move(elements));
}

Expression *getterOf(Variable &variable) {
  return core::makeLambda(falseValue, {}, core::makeReference(&variable));
}

Expression *setterOf(Variable &variable) {
  Variable *value = core::makeTemporary("value");
  return core::makeLambda(
      falseValue, {value},
      core::makeStore(Kind::Assignment, &variable, core::makeReference(value), {}));
}

Variable &definedVariable(const Environment &environment, size_t index) {
  return *environment.findHere(environment.definitions[index])->variable;
}

bool holdsState(Variable &variable) {
  const Expression &definition = *variable.global->definition();
  const bool isPlainConstant = definition.kind == Kind::Constant && isImmediate(definition.value);
  return variable.isAssigned || (definition.kind != Kind::Lambda && !isPlainConstant);
}

Expression *describeLibraryState(const Reachability &reachability) {
  core::Expressions entries;
  for (const Library *library : loadedBuiltInLibraries()) {
    for (size_t index = 0; index < library->environment->definitions.size(); ++index) {
      Variable &variable = definedVariable(*library->environment, index);
      if (!reachability.reaches(variable) || !holdsState(variable))
        continue;
      Expression *setter =
          variable.isAssigned ? setterOf(variable) : core::makeConstant(falseValue);
      entries.push_back(listOf({core::makeConstant(library->name),
                                core::makeConstant(fromIndex(index)), getterOf(variable), setter}));
    }
  }
  return listOf(std::move(entries));
}

Expression *describeProgramBindings(const Environment &topLevel) {
  core::Expressions entries;
  for (const Value name : topLevel.definitions) {
    Variable *variable = topLevel.findHere(name)->variable;
    if (variable != nullptr && !variable->global->isBuiltIn && isInterned(name))
      entries.push_back(
          listOf({core::makeConstant(name), getterOf(*variable), setterOf(*variable)}));
  }
  for (const Value definition : topLevel.macroDefinitions)
    entries.push_back(core::makeConstant(makeList({falseValue, stripAliases(definition)})));
  return listOf(std::move(entries));
}

} // namespace

void resetProgramBindings() {
  for (const std::string_view name : {libraryStateName, programBindingsName})
    *systemVariable(name).global = {.expanded = core::makeConstant(emptyList), .isBuiltIn = true};
}

void defineProgramBindings(Reachability &reachability, Environment &topLevel) {
  if (Variable &state = systemVariable(libraryStateName); reachability.reaches(state))
    reachability.redefine(state, *describeLibraryState(reachability));
  if (Variable &bindings = systemVariable(programBindingsName); reachability.reaches(bindings))
    reachability.redefine(bindings, *describeProgramBindings(topLevel));
}

void adoptLibraryState(Value state) {
  for (const Value entry : ListElements(state)) {
    const Forms parts = Form(entry).elements();
    const Environment &library = *findLibrary(parts[0]).environment;
    core::Global &global = *definedVariable(library, toIndex(parts[1].datum)).global;
    global.setter = parts[3].datum;
    if (isTrue(global.setter))
      global.getter = parts[2].datum;
    else
      global.value = callProcedure(parts[2].datum, {});
  }
}

Forms adoptProgramBindings(Value bindings, Environment &environment) {
  Forms macros;
  for (const Value entry : ListElements(bindings)) {
    const Forms parts = Form(entry).elements();
    if (!parts[0].isIdentifier()) {
      macros.push_back(parts[1]);
      continue;
    }
    core::Global &global = *environment.defineVariable(parts[0]).variable->global;
    global.getter = parts[1].datum;
    global.setter = parts[2].datum;
  }
  return macros;
}

} // namespace lispc
