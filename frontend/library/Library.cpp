// Finding libraries: among those already defined, among the built-in ones, and in files.
#include "frontend/library/Library.h"

#include "frontend/expander/Session.h"
#include "frontend/library/Catalogue.h"
#include "frontend/library/Unit.h"
#include "frontend/reader/Reader.h"
#include "frontend/source/Files.h"
#include "runtime/io/Printer.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>

namespace lispc {
namespace {

using Libraries = HeapVector<const Library *>;

bool areEqual(Value left, Value right) { return isTrue(primitives::isEqual(left, right)); }

const Library &makeSystemLibrary() {
  Environment &system = systemEnvironment();
  auto *library = create<Library>(makeList({intern("lispc"), intern("system")}), &system);
  system.forEachBinding(
      [&](Value name, Binding &binding) { library->exports.push_back({name, &binding}); });
  return *library;
}

Libraries &builtInLibraries() {
  static Libraries libraries{&makeSystemLibrary()};
  return libraries;
}

/// (a b) as "a/b".
std::string relativePath(const Form &name) {
  static constexpr DiagnosticKind badName{
      "bad-library-name", "a library's name is a list of identifiers and numbers, not {}"};
  const auto isPart = [](const Form &part) {
    return part.isIdentifier() || hasType(part.datum, types::Index);
  };
  if (listLength(name.datum) < 1 || !std::ranges::all_of(name.elements(), isPart))
    raiseCompileError(name.location, badName, {name.datum});
  std::string path;
  for (const Value part : ListElements(name.datum))
    path += (path.empty() ? "" : "/") + toText(part, PrintMode::Display);
  return path;
}

std::vector<std::string> candidatePaths(const Form &name) {
  std::vector<std::string> paths;
  for (const std::string &folder : Session::current().options.searchPath)
    for (const std::string_view extension : sourceExtensions())
      paths.push_back((folder + relativePath(name)).append(extension));
  return paths;
}

/// Null if there is none.
const Library *findAmong(const Libraries &libraries, Value name) {
  const auto found = std::ranges::find_if(
      libraries, [&](const Library *library) { return areEqual(library->name, name); });
  return found != libraries.end() ? *found : nullptr;
}

/// Empty if the program has no file for the library.
std::string findOwnFile(const Form &name) {
  const std::vector<std::string> paths = candidatePaths(name);
  const auto path = std::ranges::find_if(paths, isRegularFile);
  return path != paths.end() ? *path : "";
}

void warnOfHiddenFile(const Form &name) {
  static constexpr DiagnosticKind hidden{"hidden-library",
                                         "the built-in {} is used in place of the file '{}'"};
  struct Warned : HeapSet<Value> {};
  Session &session = Session::current();
  if (!session.stateOf<Warned>().insert(intern(relativePath(name))).second)
    return;
  if (const std::string path = findOwnFile(name); !path.empty())
    session.diagnostics.report({name.location, hidden, {name.datum, path}}, Severity::Warning);
}

/// Whether the program's own library of that name takes the place of the built-in one.
bool prefersOwnFile(const Form &name) {
  const OwnFile treatment = treatmentOfOwnFile(relativePath(name));
  if (treatment == OwnFile::IsHiddenWithWarning && isInUserCode(name.location))
    warnOfHiddenFile(name);
  return treatment == OwnFile::IsUsed && !findOwnFile(name).empty();
}

const SourceFile &loadLibraryFile(const Form &name) {
  if (const std::string path = findOwnFile(name); !path.empty())
    return loadSourceFile(path, name.location);
  static constexpr DiagnosticKind missing{"missing-library", "cannot find the library {}"};
  Diagnostic diagnostic(name.location, missing, {name.datum});
  for (const std::string &path : candidatePaths(name))
    diagnostic.note({}, "tried " + path);
  const Forms &importers = Session::current().librariesBeingLoaded;
  for (auto importer = importers.rbegin(); importer != importers.rend(); ++importer)
    diagnostic.note(importer->location,
                    "needed by " + toText(importer->datum) + ", which is imported here");
  diagnostic.raise();
}

void refuseCycle(const Form &name) {
  const Forms &loading = Session::current().librariesBeingLoaded;
  const auto first = std::ranges::find_if(
      loading, [&](const Form &other) { return areEqual(other.datum, name.datum); });
  if (first == loading.end())
    return;
  std::string cycle;
  for (const Form &member : std::span(first, loading.end()))
    cycle += toText(member.datum) + " imports ";
  static constexpr DiagnosticKind circular{"import-cycle", "libraries import each other: {}{}"};
  raiseCompileError(name.location, circular, {cycle, name.datum});
}

/// A file without `define-library` exports each of its top-level definitions.
const Library &libraryOfDefinitions(Value name, Environment &environment) {
  auto *library = create<Library>(name, &environment);
  environment.forEachBinding([&](Value identifier, Binding &binding) {
    if (binding.owner == &environment && isInterned(identifier))
      library->exports.push_back({identifier, &binding});
  });
  Session::current().libraries.push_back(library);
  return *library;
}

const Library &loadUserLibrary(const Form &name) {
  refuseCycle(name);
  Session &session = Session::current();
  const SourceFile &file = loadLibraryFile(name);
  const Unit unit = expandImportedFile(file, name);
  if (const Library *library = findAmong(session.libraries, name.datum))
    return *library;
  static constexpr DiagnosticKind notInFile{"library-not-in-file", "'{}' does not define {}"};
  // If the file's `define-library` failed, that error is the cause, and no second one is needed.
  if (unit.statements.empty())
    session.diagnostics.abandonIfFailed();
  if (unit.statements.empty() && file.path.ends_with(".sld"))
    raiseCompileError(name.location, notInFile, {file.path, name.datum});
  session.addStatements(unit.statements);
  return libraryOfDefinitions(name.datum, *unit.environment);
}

const Library &loadBuiltInLibrary(const SourceFile &file) {
  static HeapMap<const SourceFile *, const Library *> loaded;
  if (const auto found = loaded.find(&file); found != loaded.end())
    return *found->second;
  Environment &system = systemEnvironment();
  const SpecialForm &keyword = *system.findHere(intern("define-library"))->specialForm;
  const Library &library = defineLibrary(Use(keyword, readAll(file, {}).at(0), system));
  builtInLibraries().push_back(&library);
  return *(loaded[&file] = &library);
}

} // namespace

const Library *findProgramLibrary(Value name) {
  return findAmong(Session::current().libraries, name);
}

const Library *findBuiltInLibrary(const Form &name) {
  if (const Library *library = findAmong(builtInLibraries(), name.datum))
    return library;
  const SourceFile *file = findLibraryFile(relativePath(name));
  return file != nullptr ? &loadBuiltInLibrary(*file) : nullptr;
}

const Library &findLibrary(const Form &written) {
  const Form name(stripAliases(written.datum), written.location);
  if (const Library *own = findProgramLibrary(name.datum))
    return *own;
  const Library *builtIn = prefersOwnFile(name) ? nullptr : findBuiltInLibrary(name);
  return builtIn != nullptr ? *builtIn : loadUserLibrary(name);
}

bool libraryExists(const Form &written) {
  const Form name(stripAliases(written.datum), written.location);
  return findProgramLibrary(name.datum) != nullptr ||
         findAmong(builtInLibraries(), name.datum) != nullptr ||
         findLibraryFile(relativePath(name)) != nullptr || !findOwnFile(name).empty();
}

const Libraries &loadedBuiltInLibraries() { return builtInLibraries(); }

Binding *findBuiltInExport(Value name) {
  const CatalogueEntry *exporter = findExporter(name);
  if (exporter == nullptr)
    return nullptr;
  return std::ranges::find(findBuiltInLibrary(exporter->name)->exports, name, &Export::name)
      ->binding;
}

} // namespace lispc
