#include "frontend/dialects/bombardo/ModuleFiles.h"

#include "frontend/core/PrimitiveTable.h"
#include "frontend/dialects/bombardo/Bombardo.h"
#include "frontend/dialects/reflective/support/Context.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Library.h"
#include "frontend/library/Unit.h"
#include "frontend/reader/Header.h"
#include "frontend/source/BuildContext.h"
#include "frontend/source/Files.h"

#include <algorithm>
#include <climits>
#include <cstdlib>

namespace lispc::bombardo {
namespace {

std::string findModuleFile(const Form &request) {
  const SourceFile *importer = fileAt(request.location);
  const std::string name = toUtf8(request.datum);
  const std::string home = importer != nullptr ? folderOf(importer->path) : "";
  std::vector<std::string> folders{home, home + "modules/"};
  for (const std::string &folder : Session::current().options.searchPath)
    if (folder != home)
      folders.push_back(folder);
  if (name.starts_with('/'))
    folders = {""};
  static constexpr DiagnosticKind missing{"missing-module", "cannot find the module '{}'"};
  Diagnostic diagnostic(request.location, missing, {name});
  for (const std::string &folder : folders) {
    for (const std::string &path :
         {(folder + name).append(bombardoDialect.extension), folder + name}) {
      if (isRegularFile(path))
        return path;
      diagnostic.note({}, "tried " + path);
    }
  }
  diagnostic.raise();
}

std::string canonicalPath(const std::string &path) {
  char canonical[PATH_MAX];
  return realpath(path.c_str(), canonical) != nullptr ? canonical : path;
}

/// The exports of the file's top level, or of its last `define-library` if it has no statements.
Exports exportsOf(const Unit &unit, const Library *lastBefore) {
  Exports exports;
  for (const Value name : unit.environment->definitions)
    if (isInterned(name))
      exports.push_back({name, unit.environment->findHere(name)});
  const HeapVector<const Library *> &libraries = Session::current().libraries;
  const bool hasLibrary = !libraries.empty() && libraries.back() != lastBefore;
  return unit.statements.empty() && hasLibrary ? libraries.back()->exports : exports;
}

/// Compiles the file as a library. The session keeps the result, so this happens once however often
/// the program is parsed.
const Library &findAsLibrary(const SourceFile &file, SourceLocation request) {
  Session &session = Session::current();
  const Library *&library = session.librariesByFile[identityOf(file)];
  if (library != nullptr)
    return *library;
  const Value name = makeList({intern(canonicalPath(std::string(file.path)))});
  const auto isThisFile = [&](const Form &other) { return car(other.datum) == car(name); };
  if (std::ranges::any_of(session.librariesBeingLoaded, isThisFile))
    refuseModuleCycle(file, request);
  const Library *lastBefore = session.libraries.empty() ? nullptr : session.libraries.back();
  const Unit unit = expandImportedFile(file, {name, request});
  session.addStatements(unit.statements);
  library = create<Library>(name, unit.environment, exportsOf(unit, lastBefore));
  return *library;
}

Forms formsThatExport(const Library &library, SourceLocation location) {
  Environment &exported = Environment::makeTopLevel(ScopeKind::TopLevel);
  Forms forms;
  for (const auto &[name, binding] : library.exports) {
    // Macros are left out, since a macro works only on the forms of its own language.
    if (binding->variable == nullptr)
      continue;
    exported.bind(name, *binding);
    const Value define = specialFormNamed(intern("define"));
    forms.push_back(makeForm(location, {define, name, makeAlias(name, exported)}));
    forms.push_back(makeForm(location, {specialFormNamed(intern("export")), name}));
  }
  return forms;
}

} // namespace

const SourceFile &loadModuleFile(const Form &request) {
  return loadSourceFile(findModuleFile(request), request.location);
}

Value identityOf(const SourceFile &file) {
  const size_t textHash = std::hash<std::string_view>()(file.text);
  return intern(canonicalPath(std::string(file.path)) + " " + std::to_string(textHash));
}

void refuseModuleCycle(const SourceFile &file, SourceLocation request) {
  static constexpr DiagnosticKind circular{"module-cycle", "the module '{}' requires itself"};
  raiseCompileError(request, circular, {file.path});
}

Forms readModule(const SourceFile &file, SourceLocation request) {
  if (readHeader(file).allows(bombardoDialect.name))
    return readFileIn(file, bombardoDialect);
  return formsThatExport(findAsLibrary(file, request), request);
}

bool isInNamedFile(SourceLocation location) {
  const SourceFile *file = fileAt(location);
  return file != nullptr && !file->path.starts_with('<');
}

Value absoluteFolderAt(SourceLocation location) {
  // The same command in another folder gives another program, so a build must not reuse this one.
  if (buildContext != nullptr)
    buildContext->notePrimitive(primitiveNamed("%current-folder"));
  const std::string folder = isInNamedFile(location) ? folderOf(fileAt(location)->path) : "";
  return makeStringKeepingBytes(canonicalPath(folder + "."));
}

} // namespace lispc::bombardo
