#include "frontend/library/Unit.h"

#include "frontend/expander/Definitions.h"
#include "frontend/expander/Observer.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Prelude.h"
#include "frontend/reader/Header.h"
#include "frontend/reader/Reader.h"

#include <algorithm>

namespace lispc {
namespace {

/// Null if the file has no #lang line.
const Dialect *dialectOf(const Header &header) {
  static constexpr DiagnosticKind unknown{"unknown-dialect",
                                          "unknown dialect '{}'; the dialects are {}"};
  if (!header.language)
    return nullptr;
  const Dialect *dialect = dialectNamed(*header.language);
  if (dialect == nullptr)
    raiseCompileError(header.location, unknown, {*header.language, listDialects()});
  return dialect;
}

const Dialect &dialectForPath(std::string_view path) {
  for (const Dialect *dialect : allDialects())
    if (!dialect->extension.empty() && path.ends_with(dialect->extension))
      return *dialect;
  return defaultDialect();
}

Forms readFrom(const SourceFile &file, size_t start, const Dialect &dialect) {
  observer->noteLanguage(file, dialect);
  return readProgram(file, dialect.syntax, start, Session::current().diagnostics);
}

bool isUseOf(const Form &form, std::string_view keyword) {
  return form.isPair() && form.first().isSymbol(keyword);
}

bool startsWithImport(const Forms &forms) {
  const auto first = std::ranges::find_if(
      forms, [](const Form &form) { return !isUseOf(form, "define-library"); });
  return first != forms.end() && isUseOf(*first, "import");
}

Environment &makeImportOnlyEnvironment() {
  Environment &environment = Environment::makeTopLevel(ScopeKind::TopLevel);
  for (const char *keyword : {"import", "define-library"})
    environment.bind(intern(keyword), *systemEnvironment().findHere(intern(keyword)));
  return environment;
}

/// A prelude goes after the program's imports, so that it sees them.
Unit expandLispFile(const SourceFile &file, const Forms &forms) {
  const Dialect &dialect = defaultDialect();
  Environment &environment = startsWithImport(forms)
                                 ? makeImportOnlyEnvironment()
                                 : makeEnvironment(dialect, ScopeKind::TopLevel);
  if (!isPreludeRequested())
    return {&dialect, &environment, expandTopLevel(forms, environment)};
  const auto body = std::ranges::find_if(forms, [](const Form &form) {
    return !isUseOf(form, "define-library") && !isUseOf(form, "import");
  });
  core::Expressions statements = expandTopLevel(Forms(forms.begin(), body), environment);
  Forms rest = readPrelude(dialect, file.path);
  rest.insert(rest.end(), body, forms.end());
  std::ranges::copy(expandTopLevel(rest, environment), std::back_inserter(statements));
  return {&dialect, &environment, statements};
}

Unit expandDialectFile(const SourceFile &file, const Dialect &dialect, const Forms &forms) {
  Forms all = readPrelude(dialect, file.path);
  all.insert(all.end(), forms.begin(), forms.end());
  // A file with no forms gets the dialect's empty result, so that the prelude's last value is not
  // printed.
  if (forms.empty())
    all.emplace_back(dialect.emptyResult, file.locate(0, 0));
  Environment &environment = makeEnvironment(dialect, ScopeKind::TopLevel);
  return {&dialect, &environment, expandForms(all, dialect, environment)};
}

} // namespace

SourceText readFile(const SourceFile &file, const Dialect *requested) {
  const Header header = readHeader(file);
  const Dialect *dialect = dialectOf(header);
  if (dialect == nullptr)
    dialect = requested != nullptr ? requested : &dialectForPath(file.path);
  return {dialect, readFrom(file, header.end, *dialect)};
}

Forms readFileIn(const SourceFile &file, const Dialect &dialect) {
  return readFrom(file, readHeaderOf(file, dialect.name).end, dialect);
}

core::Expressions expandForms(const Forms &forms, const Dialect &dialect,
                              Environment &environment) {
  if (dialect.translate == nullptr)
    return expandTopLevel(forms, environment);
  const Forms translation =
      dialect.translate(forms.empty() ? Forms{dialect.emptyResult} : forms, environment);
  return expandTopLevel(translation, environment);
}

Unit expandFile(const SourceFile &file, const Dialect *requested) {
  const auto [dialect, forms] = readFile(file, requested);
  return dialect == &defaultDialect() ? expandLispFile(file, forms)
                                      : expandDialectFile(file, *dialect, forms);
}

Unit expandImportedFile(const SourceFile &file, const Form &name) {
  Forms &loading = Session::current().librariesBeingLoaded;
  loading.push_back(name);
  try {
    const Unit unit = expandFile(file, nullptr);
    loading.pop_back();
    return unit;
  } catch (const CompileError &) {
    loading.pop_back();
    throw;
  }
}

std::vector<std::string_view> sourceExtensions() {
  std::vector<std::string_view> extensions{".sld", ".scm"};
  for (const Dialect *dialect : allDialects())
    if (!dialect->extension.empty())
      extensions.push_back(dialect->extension);
  return extensions;
}

} // namespace lispc
