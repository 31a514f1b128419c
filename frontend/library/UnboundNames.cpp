#include "frontend/library/UnboundNames.h"

#include "frontend/core/Counterparts.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Catalogue.h"
#include "frontend/library/Library.h"
#include "runtime/io/Printer.h"

#include <algorithm>
#include <numeric>

namespace lispc {
namespace {

constexpr size_t longestComparedName = 64;

/// Insertions, deletions, replacements and swaps of neighbours each count one.
size_t editDistance(std::string_view from, std::string_view to) {
  std::vector<size_t> older(to.size() + 1);
  std::vector<size_t> previous(to.size() + 1);
  std::vector<size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (size_t i = 1; i <= from.size(); ++i) {
    std::swap(older, previous);
    std::swap(previous, row);
    row[0] = i;
    for (size_t j = 1; j <= to.size(); ++j) {
      const size_t replacement = previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, replacement});
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
        row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

/// Empty if no name is near. Among equals, the innermost scope wins, and then the alphabet.
std::string_view nearestName(std::string_view name, const Environment &environment) {
  std::tuple best(name.size() / 3 + 1, size_t{0}, std::string_view());
  size_t depth = 1;
  const auto consider = [&](Value identifier) {
    const std::string_view other = symbolName(identifier);
    if (isInterned(identifier) && !isPrivateName(identifier) && other != name &&
        std::max(name.size(), other.size()) <= longestComparedName)
      best = std::min(best, std::tuple(editDistance(name, other), depth, other));
  };
  bool seesAllLibraries = false;
  for (const Environment *scope = &environment; scope != nullptr; scope = scope->parent, ++depth) {
    scope->forEachBinding(
        [&](Value identifier, const Binding & /*binding*/) { consider(identifier); });
    seesAllLibraries |= scope->findImplicit != nullptr;
  }
  if (seesAllLibraries)
    for (const CatalogueEntry &library : catalogue())
      std::ranges::for_each(library.exportedNames, consider);
  return std::get<std::string_view>(best);
}

/// After a use of `defun`, say, any other name may be one that it was meant to bind.
void dropConsequences(HeapVector<ForwardReference> &references) {
  const auto counterpartOf = [](const ForwardReference &reference) {
    return findCounterpart(symbolName(reference.variable->name));
  };
  const auto binder = std::ranges::find_if(references, [&](const ForwardReference &reference) {
    return counterpartOf(reference) != nullptr && counterpartOf(reference)->binds;
  });
  const auto isUnexplained = [&](const ForwardReference &reference) {
    return counterpartOf(reference) == nullptr;
  };
  references.erase(std::remove_if(binder, references.end(), isUnexplained), references.end());
}

bool isBuiltInOf(const Dialect &dialect, Value name) {
  if (dialect.keywordNames != nullptr &&
      std::ranges::count(dialect.keywordNames(), symbolName(name)) > 0)
    return true;
  if (isPrivateName(name))
    return false;
  if (dialect.translate == nullptr)
    return systemEnvironment().findHere(name) != nullptr || findExporter(name) != nullptr;
  const Exports &exports = findLibrary(libraryNameOf(dialect)).exports;
  return std::ranges::find(exports, name, &Export::name) != exports.end();
}

void noteLanguagesWith(Diagnostic &diagnostic, Value name, const Dialect &current) {
  for (const Dialect *dialect : allDialects())
    if (dialect != &current && isBuiltInOf(*dialect, name))
      diagnostic.note({}, "#lang " + std::string(dialect->name) + " has it");
}

/// The location of a name that a macro has moved may be that of more text.
void suggestName(Diagnostic &diagnostic, Value name, std::string_view other) {
  if (textAt(diagnostic.location) == symbolName(name))
    diagnostic.replace(diagnostic.location, std::string(other));
}

void suggestImport(Diagnostic &diagnostic, Value library, const Environment &topLevel) {
  if (topLevel.importSets.empty())
    return;
  const SourceLocation last = locate(topLevel.importSets.back(), {}).location;
  diagnostic.replace({last.origin, last.end(), 0}, " " + toText(library),
                     "Import " + toText(library));
}

/// Adds notes on where an unknown name exists, or on the visible name that is nearest to it.
void suggestAlternatives(Diagnostic &diagnostic, Value name, Environment &environment) {
  if (const CatalogueEntry *exporter = findExporter(name)) {
    diagnostic.note({}, "(import " + toText(exporter->name) + ") provides it");
    suggestImport(diagnostic, exporter->name, environment.topLevel());
    return;
  }
  if (const Counterpart *counterpart = findCounterpart(symbolName(name))) {
    diagnostic.message += "; " + counterpart->advice();
    if (counterpart->isOneName())
      suggestName(diagnostic, name, counterpart->replacement);
  } else {
    suggestNearestName(diagnostic, name, environment);
  }
  noteLanguagesWith(diagnostic, name, defaultDialect());
}

} // namespace

void suggestNearestName(Diagnostic &diagnostic, Value name, const Environment &environment) {
  const std::string_view nearest = nearestName(symbolName(name), environment);
  if (nearest.empty())
    return;
  diagnostic.message += "; did you mean '" + std::string(nearest) + "'?";
  suggestName(diagnostic, name, nearest);
}

bool isExplainedByError(Value name) {
  const Session &session = Session::current();
  return session.diagnostics.hasErrors() &&
         (!session.hasAllImports || session.diagnostics.mayBeDefinedByFailure(symbolName(name)));
}

void warnOfUnknownName(const Form &name, const Dialect &dialect, Environment &environment) {
  static constexpr DiagnosticKind unknown{"unknown-name", "unknown name '{}'"};
  if (isExplainedByError(name.datum))
    return;
  Diagnostic diagnostic(name.location, unknown, {name.datum});
  suggestNearestName(diagnostic, name.datum, environment);
  noteLanguagesWith(diagnostic, name.datum, dialect);
  Session::current().diagnostics.report(diagnostic, Severity::Warning);
}

void reportUnboundNames() {
  static constexpr DiagnosticKind unbound{"unbound-name", "unbound name '{}'"};
  Session &session = Session::current();
  HeapVector<ForwardReference> references = std::exchange(session.forwardReferences, {});
  std::erase_if(references, [](const ForwardReference &reference) {
    const core::Global &global = *reference.variable->global;
    return global.pending != nullptr || global.expanded != nullptr;
  });
  dropConsequences(references);
  for (const ForwardReference &reference : references) {
    if (session.diagnostics.isFull() || isExplainedByError(reference.variable->name))
      continue;
    Diagnostic diagnostic(reference.location, unbound, {symbolName(reference.variable->name)});
    suggestAlternatives(diagnostic, reference.variable->name, *reference.environment);
    session.diagnostics.report(diagnostic);
  }
}

} // namespace lispc
