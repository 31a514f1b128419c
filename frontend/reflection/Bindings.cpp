#include "frontend/reflection/Bindings.h"

#include "frontend/core/PrimitiveTable.h"
#include "frontend/expander/Definitions.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Library.h"
#include "frontend/source/Files.h"
#include "runtime/control/Call.h"

#include <algorithm>
#include <climits>
#include <unistd.h>

namespace lispc {
namespace {

using core::Expression;
using core::Kind;
using core::Variable;

constexpr std::string_view libraryStateName = "%library-state";
constexpr std::string_view programBindingsName = "%program-bindings";
constexpr std::string_view searchPathName = "%search-path";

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

/// The setter of a library's variable. That of a procedure raises an error instead of assigning, so
/// that calls of the procedure can stay direct.
Expression *librarySetterOf(Variable &variable) {
  const Expression *definition = variable.global->definition();
  if (variable.isAssigned || definition == nullptr || definition->kind != Kind::Lambda)
    return setterOf(variable);
  Expression *refusal = core::makePrimitiveCall(
      primitiveNamed("%raise-error"),
      {core::makeConstant(intern("set!")),
       core::makeConstant(makeString("cannot assign a procedure of a compiled library:")),
       core::makeConstant(makeList({variable.name}))});
  return core::makeLambda(falseValue, {core::makeTemporary("value")}, refusal);
}

Variable &definedVariable(const Environment &environment, size_t index) {
  return *environment.findHere(environment.definitions[index])->variable;
}

bool holdsState(Variable &variable) {
  const Expression &definition = *variable.global->definition();
  const bool isPlainConstant = definition.kind == Kind::Constant && isImmediate(definition.value);
  return variable.isAssigned || (definition.kind != Kind::Lambda && !isPlainConstant);
}

bool showsIdentity(Variable &variable, const Reachability &reachability) {
  return reachability.usesAsValue(variable) && !isPrivateName(variable.name) &&
         variable.global->definition()->kind == Kind::Lambda;
}

Expression *describeBindings(const Environment &topLevel, Expression *(*makeSetter)(Variable &)) {
  core::Expressions entries;
  for (const Value set : topLevel.importSets)
    entries.push_back(core::makeConstant(makeList({trueValue, set})));
  for (const Value name : topLevel.definitions) {
    Variable *variable = topLevel.findHere(name)->variable;
    if (variable != nullptr && !variable->global->isBuiltIn && isInterned(name))
      entries.push_back(
          listOf({core::makeConstant(name), getterOf(*variable), makeSetter(*variable)}));
  }
  for (const Value definition : topLevel.macroDefinitions)
    entries.push_back(core::makeConstant(makeList({falseValue, stripAliases(definition)})));
  return listOf(std::move(entries));
}

Value describeExports(const Library &library) {
  HeapMap<const Binding *, Value> innerNames;
  library.environment->forEachBinding([&](Value name, Binding &binding) {
    if (isInterned(name))
      innerNames[&binding] = name;
  });
  ListBuilder exports;
  for (const Export &entry : library.exports)
    if (const auto inner = innerNames.find(entry.binding); inner != innerNames.end())
      exports.append(makeList({entry.name, inner->second}));
  return exports.finish();
}

Expression *describeProgramLibrary(const Library &library) {
  return listOf({core::makeConstant(falseValue), core::makeConstant(library.name),
                 core::makeConstant(describeExports(library)),
                 describeBindings(*library.environment, librarySetterOf)});
}

Expression *describeLibraryState(const Reachability &reachability) {
  core::Expressions entries;
  for (const Library *library : loadedBuiltInLibraries()) {
    for (size_t index = 0; index < library->environment->definitions.size(); ++index) {
      Variable &variable = definedVariable(*library->environment, index);
      if (!reachability.reaches(variable) ||
          !(holdsState(variable) || showsIdentity(variable, reachability)))
        continue;
      Expression *setter =
          variable.isAssigned ? setterOf(variable) : core::makeConstant(falseValue);
      entries.push_back(listOf({core::makeConstant(library->name),
                                core::makeConstant(fromIndex(index)), getterOf(variable), setter}));
    }
  }
  for (const Library *library : Session::current().libraries)
    entries.push_back(describeProgramLibrary(*library));
  return listOf(std::move(entries));
}

Expression *describeSearchPath() {
  ListBuilder folders;
  for (const std::string &folder : Session::current().options.runTimeSearchPath)
    folders.append(makeStringKeepingBytes(folder));
  return core::makeConstant(folders.finish());
}

std::string folderOfExecutable() {
  char path[PATH_MAX];
  const ssize_t size = readlink("/proc/self/exe", path, sizeof path);
  return folderOf({path, static_cast<size_t>(std::max<ssize_t>(size, 0))});
}

void adoptProgramLibrary(Value name, const Form &exports, Value bindings) {
  // In an interpreted program the library itself is still loaded.
  if (findProgramLibrary(name) != nullptr)
    return;
  Environment &environment = Environment::makeTopLevel(ScopeKind::TopLevel, &systemEnvironment());
  adoptProgramBindings(bindings, environment);
  auto *library = create<Library>(Library{name, &environment});
  for (const Form &entry : exports.elements())
    if (Binding *binding = environment.lookup(entry.rest().first().datum))
      library->exports.push_back({entry.first().datum, binding});
  Session::current().libraries.push_back(library);
}

} // namespace

Expression *describeHostedBindings(const Environment &topLevel, bool hasEvaluator) {
  if (hasEvaluator)
    return describeBindings(topLevel, librarySetterOf);
  return describeBindings(topLevel, [](Variable &) { return core::makeConstant(falseValue); });
}

void defineProgramBindings(Reachability &reachability, Environment &topLevel) {
  if (Variable &state = systemVariable(libraryStateName); reachability.reaches(state))
    reachability.redefine(state, *describeLibraryState(reachability));
  if (Variable &bindings = systemVariable(programBindingsName); reachability.reaches(bindings))
    reachability.redefine(bindings, *describeBindings(topLevel, setterOf));
  if (Variable &folders = systemVariable(searchPathName); reachability.reaches(folders))
    reachability.redefine(folders, *describeSearchPath());
}

void adoptSearchPath(Value folders) {
  std::vector<std::string> &searchPath = Session::current().options.searchPath;
  const auto add = [&](const std::string &folder) {
    if (std::ranges::count(searchPath, folder) == 0)
      searchPath.push_back(folder);
  };
  add("");
  for (const Value folder : ListElements(folders))
    add(toUtf8(folder));
  // Relative folders are also tried from the executable's own folder, which is usually where it was
  // built.
  const std::string home = folderOfExecutable();
  if (!Session::current().options.isInCompiledProgram || home.size() <= 1)
    return;
  add(home);
  for (const Value folder : ListElements(folders))
    if (const std::string path = toUtf8(folder); !path.starts_with('/'))
      add(home + path);
}

void adoptLibraryState(Value state) {
  for (const Value entry : ListElements(state)) {
    const Forms parts = Form(entry).elements();
    if (!parts[0].isPair()) {
      adoptProgramLibrary(parts[1].datum, parts[2], parts[3].datum);
      continue;
    }
    const Environment &library = *findBuiltInLibrary(parts[0])->environment;
    core::Global &global = *definedVariable(library, toIndex(parts[1].datum)).global;
    global.prepareToChange();
    global.setter = parts[3].datum;
    if (isTrue(global.setter))
      global.getter = parts[2].datum;
    else
      global.value = callProcedure(parts[2].datum, {});
  }
}

void adoptProgramBindings(Value bindings, Environment &environment) {
  Forms macros;
  for (const Value entry : ListElements(bindings)) {
    const Forms parts = Form(entry).elements();
    if (parts[0].datum == trueValue) {
      importInto(environment, parts[1]);
    } else if (parts[0].datum == falseValue) {
      macros.push_back(parts[1]);
    } else {
      core::Global &global = *environment.defineVariable(parts[0]).variable->global;
      global.getter = parts[1].datum;
      global.setter = parts[2].datum;
    }
  }
  expandTopLevel(macros, environment);
}

} // namespace lispc
