#include "frontend/Unit.h"

#include "frontend/Session.h"
#include "frontend/expander/Definitions.h"
#include "frontend/library/BuiltIns.h"
#include "frontend/reader/Reader.h"

#include <algorithm>

namespace lispc {
namespace {

size_t endOfLine(const SourceFile &file, size_t start) {
  return std::min(file.text.find('\n', start), file.text.size());
}

/// Where the text after a #! line starts. R7RS's #!fold-case is no such line.
size_t skipInterpreterLine(const SourceFile &file) {
  const bool hasLine = file.text.starts_with("#!/") || file.text.starts_with("#! ");
  return hasLine ? std::min(endOfLine(file, 0) + 1, file.text.size()) : 0;
}

/// Steps over a #lang line at `start`, if there is one.
const Dialect *readLanguageLine(const SourceFile &file, size_t &start) {
  constexpr std::string_view keyword = "#lang";
  if (file.text.compare(start, keyword.size(), keyword) != 0)
    return nullptr;
  const SyntaxOptions syntax;
  Scanner scanner(file, start + keyword.size(), syntax);
  scanner.skipBlanks();
  const size_t nameStart = scanner.offset();
  std::string name;
  scanner.scanToken(name);
  static constexpr DiagnosticKind unknown{"unknown-dialect",
                                          "unknown dialect '{}'; the dialects are {}"};
  const Dialect *dialect = dialectNamed(name);
  if (dialect == nullptr)
    raiseCompileError(scanner.since(nameStart), unknown, {name, listDialects()});
  start = scanner.offset();
  return dialect;
}

const Dialect &dialectForPath(std::string_view path) {
  for (const Dialect *dialect : allDialects())
    if (!dialect->extension.empty() && path.ends_with(dialect->extension))
      return *dialect;
  return defaultDialect();
}

bool startsWithImport(const Forms &forms) {
  const auto isUseOf = [](const Form &form, std::string_view keyword) {
    return form.isPair() && form.first().isSymbol(keyword);
  };
  const auto first = std::ranges::find_if(
      forms, [&](const Form &form) { return !isUseOf(form, "define-library"); });
  return first != forms.end() && isUseOf(*first, "import");
}

Environment &makeImportOnlyEnvironment() {
  Environment &environment = Environment::makeTopLevel(ScopeKind::TopLevel);
  for (const char *keyword : {"import", "define-library"})
    environment.bind(intern(keyword), *systemEnvironment().findHere(intern(keyword)));
  return environment;
}

} // namespace

SourceText readFile(const SourceFile &file, const Dialect *requested) {
  size_t start = skipInterpreterLine(file);
  const Dialect *dialect = readLanguageLine(file, start);
  if (dialect == nullptr)
    dialect = requested != nullptr ? requested : &dialectForPath(file.path);
  return {dialect, readProgram(file, dialect->syntax, start, Session::current().diagnostics)};
}

core::Expressions expandForms(const Forms &forms, const Dialect &dialect,
                              Environment &environment) {
  if (dialect.translate == nullptr)
    return expandTopLevel(forms, environment);
  return expandTopLevel(dialect.translate(forms, environment), environment);
}

Unit expandFile(const SourceFile &file, const Dialect *requested) {
  const auto [dialect, forms] = readFile(file, requested);
  Environment &environment = dialect == &defaultDialect() && startsWithImport(forms)
                                 ? makeImportOnlyEnvironment()
                                 : makeEnvironment(*dialect, ScopeKind::TopLevel);
  return {dialect, &environment, expandForms(forms, *dialect, environment)};
}

std::vector<std::string_view> sourceExtensions() {
  std::vector<std::string_view> extensions{".sld", ".scm"};
  for (const Dialect *dialect : allDialects())
    if (!dialect->extension.empty())
      extensions.push_back(dialect->extension);
  return extensions;
}

} // namespace lispc
