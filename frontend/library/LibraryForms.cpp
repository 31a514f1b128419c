// `define-library` and `import`.
#include "frontend/expander/Definitions.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Macro.h"
#include "frontend/expander/Observer.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Inclusion.h"
#include "frontend/library/Library.h"
#include "frontend/library/UnboundNames.h"

#include <algorithm>

namespace lispc {
namespace {

constexpr SpecialForm importSetShape{
    "import",
    "a library's name, (only set name ...), (except set name ...), (prefix set name) or "
    "(rename set (old new) ...)",
    1};

constexpr SpecialForm declarationShape{
    "define-library", "a declaration: (export ...), (import ...), (begin ...), (include ...), "
                      "(include-library-declarations ...) or (cond-expand ...)"};

/// For an observer, which completes a name from its scope.
Environment &scopeOf(const Exports &exports) {
  Environment &scope = Environment::makeTopLevel(ScopeKind::TopLevel);
  for (const Export &entry : exports)
    scope.bind(entry.name, *entry.binding);
  return scope;
}

Exports::iterator findExport(const Use &use, Exports &exports, const Form &name) {
  static constexpr DiagnosticKind absent{"not-exported", "{} has no '{}'"};
  const auto found =
      std::ranges::find(exports, baseSymbol(use.identifier(name).datum), &Export::name);
  if (found == exports.end() && observer->isWatching())
    observer->noteUse(name, nullptr, scopeOf(exports));
  if (found == exports.end())
    raiseCompileError(name.location, absent, {use.operands[0].datum, name.datum});
  observer->noteUse(name, found->binding, use.environment);
  return found;
}

Exports renameExports(const Use &use, Exports original) {
  Exports renamed = original;
  for (const Form &change : use.operandsFrom(1)) {
    const Forms names = use.list(change, 2, 2);
    const size_t index = findExport(use, original, names[0]) - original.begin();
    renamed[index].name = baseSymbol(use.identifier(names[1]).datum);
    observer->noteAlias(names[1], *renamed[index].binding, use.environment);
  }
  return renamed;
}

/// One built-in library gets only built-in ones, and with each also the names that it defines but
/// does not export.
Exports namesOfLibrary(const Form &name, const Environment &importer) {
  observer->noteImport(name);
  if (importer.kind != ScopeKind::BuiltIn)
    return findLibrary(name).exports;
  const Library &library = *findBuiltInLibrary(name);
  Exports names = library.exports;
  library.environment->forEachBinding([&](Value identifier, Binding &binding) {
    if (isInterned(identifier) && binding.owner == library.environment)
      names.push_back({identifier, &binding});
  });
  return names;
}

Exports resolveImportSet(const Form &set, Environment &environment) {
  const NestingGuard guard(set.location);
  const bool isModified =
      listLength(set.datum) >= 2 && set.first().isIdentifier() && set.rest().first().isPair();
  if (!isModified)
    return namesOfLibrary(set, environment);
  const Use use(importSetShape, set, environment);
  const std::string_view operation = symbolName(use.identifier(set.first()).datum);
  Exports exports = resolveImportSet(use.operands[0], environment);
  if (operation == "rename")
    return renameExports(use, std::move(exports));
  if (operation == "only") {
    Exports chosen;
    for (const Form &name : use.operandsFrom(1))
      chosen.push_back(*findExport(use, exports, name));
    return chosen;
  }
  if (operation == "except") {
    for (const Form &name : use.operandsFrom(1))
      exports.erase(findExport(use, exports, name));
    return exports;
  }
  if (operation != "prefix" || use.operands.size() != 2)
    use.reject(set);
  const std::string prefix(symbolName(use.identifier(use.operands[1]).datum));
  for (Export &entry : exports) {
    const Value prefixed = intern(prefix + std::string(symbolName(entry.name)));
    observer->notePrefix(*entry.binding, std::exchange(entry.name, prefixed), prefixed);
  }
  return exports;
}

/// For what may be meant to import names. After an error there, unbound names are not reported,
/// since each imported name would be one more error. In a whole program, expansion goes on.
void attemptImports(const std::function<void()> &action) {
  Session &session = Session::current();
  try {
    action();
  } catch (const CompileError &error) {
    session.hasAllImports = false;
    if (!session.diagnostics.toleratesDamage)
      throw;
    session.diagnostics.report(error.diagnostic);
  }
}

class LibraryBuilder {
public:
  explicit LibraryBuilder(const Use &use)
      : library(*create<Library>(stripAliases(use.operands[0].datum))) {
    const SourceFile *file = fileAt(use.form.location);
    const bool isBuiltIn = file != nullptr && file->isBuiltIn;
    library.environment =
        &Environment::makeTopLevel(isBuiltIn ? ScopeKind::BuiltIn : ScopeKind::TopLevel);
    declareAll(use.operandsFrom(1));
  }

  const Library &finish() {
    Session &session = Session::current();
    session.addStatements(expandTopLevel(body, *library.environment));
    for (const auto &[inner, outer] : exported)
      addExport(inner, outer);
    return library;
  }

private:
  void declareAll(FormSpan declarations) {
    for (const Form &declaration : declarations)
      if (!Session::current().diagnostics.isFull())
        attemptImports([&] { declare(declaration); });
  }

  void declare(const Form &declaration) {
    const NestingGuard guard(declaration.location);
    // An atom is replaced by the list (#f), so that the check below rejects it.
    const Form list =
        declaration.isPair() ? declaration : makeForm(declaration.location, {falseValue});
    const Use use(declarationShape, list, *library.environment);
    const std::string_view keyword = symbolName(use.identifier(list.first()).datum);
    if (keyword == "export")
      declareExports(use);
    else if (keyword == "import")
      declareImports(use);
    else if (keyword == "begin")
      addToBody(use.operands);
    else if (keyword == "include" || keyword == "include-ci")
      addToBody(readIncludedFiles(use, keyword == "include-ci"));
    else if (keyword == "include-library-declarations")
      declareAll(readIncludedFiles(use, false));
    else if (keyword == "cond-expand")
      declareAll(selectByFeatures(use));
    else
      use.reject(declaration);
  }

  void declareImports(const Use &use) const {
    Environment &environment = *library.environment;
    for (const Form &set : use.operands) {
      // Every built-in library imports (lispc system). It becomes their parent scope, since copying
      // its names each time would slow start-up.
      const bool isSystem = environment.kind == ScopeKind::BuiltIn && listLength(set.datum) == 2 &&
                            set.rest().first().isSymbol("system");
      if (isSystem)
        environment.parent = &systemEnvironment();
      else
        attemptImports([&] { importInto(environment, set); });
      environment.importSets.push_back(stripAliases(set.datum));
    }
  }

  // name, or (rename inner outer)
  void declareExports(const Use &use) {
    for (const Form &item : use.operands) {
      const Forms parts = item.isPair() ? use.list(item, 3, 3) : Forms{item, item, item};
      if (item.isPair() && symbolName(use.identifier(parts[0]).datum) != "rename")
        use.reject(item);
      exported.emplace_back(use.identifier(parts[1]), use.identifier(parts[2]));
    }
  }

  void addToBody(const Forms &forms) { body.insert(body.end(), forms.begin(), forms.end()); }

  void addExport(const Form &inner, const Form &outerName) {
    static constexpr DiagnosticKind undefined{"undefined-export",
                                              "'{}' is exported, but the library lacks it"};
    Binding *binding = library.environment->lookup(inner.datum);
    observer->noteUse(inner, binding, *library.environment);
    if (binding == nullptr) {
      Session &session = Session::current();
      if (!isExplainedByError(inner.datum))
        session.diagnostics.report({inner.location, undefined, {inner.datum}});
      session.diagnostics.markFailed(outerName.location);
      return;
    }
    const Value outer = baseSymbol(outerName.datum);
    if (outerName.datum != inner.datum)
      observer->noteAlias(outerName, *binding, *library.environment);
    if (binding->owner == library.environment && binding->owner->kind == ScopeKind::BuiltIn &&
        std::ranges::count(library.exports, binding, &Export::binding) == 0)
      giveExportedName(*binding, inner.datum, outer);
    library.exports.push_back({outer, binding});
  }

  /// A built-in reports errors under the first name by which it is exported.
  static void giveExportedName(Binding &binding, Value inner, Value outer) {
    if (binding.variable != nullptr && binding.variable->name == inner)
      binding.variable->name = outer;
    if (binding.macro != nullptr && binding.macro->name.datum == inner)
      binding.macro->name.datum = outer;
  }

  Library &library;
  Forms body;
  HeapVector<std::pair<Form, Form>> exported;
};

void requireTopLevel(const Use &use) {
  static constexpr DiagnosticKind nested{"not-at-top-level", "'{}' belongs at the top level"};
  if (!use.environment.isTopLevel())
    raiseCompileError(use.form.location, nested, {use.specialForm.name});
  // The reader may have guessed wrong where the form ends.
  if (Session &session = Session::current(); session.diagnostics.isDamaged(use.form.location))
    session.hasAllImports = false;
}

void scanImport(const Use &use, Definitions & /*definitions*/) {
  requireTopLevel(use);
  for (const Form &set : use.operands) {
    attemptImports([&] { importInto(use.environment, set); });
    if (use.environment.kind == ScopeKind::TopLevel)
      use.environment.importSets.push_back(stripAliases(set.datum));
  }
}

void scanLibrary(const Use &use, Definitions & /*definitions*/) {
  requireTopLevel(use);
  use.list(use.operands[0], 1);
  observer->noteLibrary(use.operands[0], use.form.location);
  Session::current().libraries.push_back(&defineLibrary(use));
}

} // namespace

const Library &defineLibrary(const Use &use) { return LibraryBuilder(use).finish(); }

void importInto(Environment &environment, const Form &importSet) {
  Session &session = Session::current();
  const size_t errors = session.diagnostics.countErrors();
  const Exports exports = resolveImportSet(importSet, environment);
  session.hasAllImports &= session.diagnostics.countErrors() == errors;
  for (const Export &entry : exports)
    environment.bind(entry.name, *entry.binding);
}

SpecialForms libraryForms() {
  constexpr size_t many = SpecialForm::many;
  static constexpr SpecialForm forms[] = {
      //> (import import-set ...) Binds the names of libraries. A set is a library's name, or
      //>   `only`, `except`, `prefix` or `rename` of a set.
      {"import", "(import import-set ...)", 0, many, nullptr, scanImport},
      //> (define-library (name ...) declaration ...) Defines a [library](../language.md#libraries)
      //>   by `export`, `import`, `begin` and `include`.
      {"define-library", "(define-library (name ...) declaration ...)", 1, many, nullptr,
       scanLibrary},
  };
  return forms;
}

} // namespace lispc
