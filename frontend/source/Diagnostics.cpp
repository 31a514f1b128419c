#include "frontend/source/Diagnostics.h"

#include "runtime/core/Objects.h"
#include "runtime/io/Printer.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace lispc {
namespace {

constexpr size_t longestValueText = 80;
constexpr size_t mostExpansionNotes = 6;

std::string substitute(std::string_view format, DiagnosticArguments arguments) {
  std::string text;
  for (const DiagnosticArgument &argument : arguments) {
    const size_t hole = format.find("{}");
    assert(hole != std::string_view::npos);
    text.append(format.substr(0, hole)).append(argument.text);
    format.remove_prefix(hole + 2);
  }
  return text.append(format);
}

void noteExpansions(Diagnostic &diagnostic) {
  SourceLocation previous;
  for (const MacroExpansion *expansion = expansionAt(diagnostic.location);
       expansion != nullptr && diagnostic.notes.size() < mostExpansionNotes;
       expansion = expansionAt(expansion->use)) {
    if (std::exchange(previous, expansion->definition) != expansion->definition)
      diagnostic.note(expansion->definition, "in the expansion of '" +
                                                 std::string(symbolName(expansion->macro)) +
                                                 "', which is defined here");
  }
}

/// A file that is imported or included twice may be read twice.
bool isSamePlace(SourceLocation left, SourceLocation right) {
  if (fileAt(left) == nullptr || fileAt(right) == nullptr)
    return left == right;
  return left.offset == right.offset && left.length == right.length &&
         fileAt(left)->path == fileAt(right)->path;
}

size_t fileOrder(SourceLocation location) {
  const SourceFile *file = fileAt(location);
  return file != nullptr ? file->serialNumber : 0;
}

bool spells(std::string_view text, std::string_view name) {
  const auto endsName = [&](size_t index) {
    constexpr std::string_view delimiters = " \t\n()[]'`,|";
    return index >= text.size() || delimiters.find(text[index]) != std::string_view::npos;
  };
  for (size_t at = text.find(name); at != std::string_view::npos; at = text.find(name, at + 1))
    if (endsName(at - 1) && endsName(at + name.size()))
      return true;
  return false;
}

} // namespace

DiagnosticArgument::DiagnosticArgument(Value value)
    : text(toText(value, PrintMode::Write, longestValueText)) {}

Diagnostic::Diagnostic(SourceLocation location, const DiagnosticKind &kind,
                       DiagnosticArguments arguments)
    : identifier(kind.identifier), cause(kind.cause), location(location),
      message(substitute(kind.format, arguments)), firstLocation{location} {}

Diagnostic &Diagnostic::note(SourceLocation where, std::string text) {
  notes.push_back({writtenLocation(where), std::move(text)});
  return *this;
}

Diagnostic &Diagnostic::replace(SourceLocation where, std::string replacement, std::string title) {
  if (isInUserCode(where) && where.origin == location.origin && expansionAt(where) == nullptr)
    fix = {where, std::move(replacement), std::move(title)};
  return *this;
}

void Diagnostic::raise() const { throw CompileError{*this}; }

void raiseCompileError(SourceLocation location, const DiagnosticKind &kind,
                       DiagnosticArguments arguments) {
  Diagnostic(location, kind, arguments).raise();
}

void Diagnostics::report(Diagnostic diagnostic, Severity severity) {
  if (isFull() || (severity != Severity::Error && reported.size() >= maximumWarnings))
    return;
  const SourceLocation written = writtenLocation(diagnostic.location);
  if (diagnostic.cause != Cause::ExpansionLimit && isDamaged(written))
    return;
  const auto isSame = [&](const Diagnostic &earlier) {
    return earlier.message == diagnostic.message && isSamePlace(earlier.location, written);
  };
  if (std::ranges::any_of(reported, isSame))
    return;
  // Not for repeats: a runaway macro makes one at each level, and this walks all the levels.
  noteExpansions(diagnostic);
  diagnostic.location = written;
  diagnostic.severity = severity;
  errorCount += severity == Severity::Error ? 1 : 0;
  // After a runaway expansion the compilation stops, since each further form might take as long to
  // reach the same limit.
  if (diagnostic.cause == Cause::ExpansionLimit)
    errorCount = maximumErrors;
  reported.push_back(std::move(diagnostic));
}

void Diagnostics::markDamaged(SourceLocation text) {
  damaged.push_back(text);
  markFailed(text);
}

bool Diagnostics::isDamaged(SourceLocation location) const {
  return std::ranges::any_of(damaged, [&](SourceLocation text) { return text.holds(location); });
}

void Diagnostics::markFailed(SourceLocation form) {
  if (isInUserCode(form))
    failed.push_back(writtenLocation(form));
}

bool Diagnostics::mayBeDefinedByFailure(std::string_view name) const {
  return std::ranges::any_of(failed,
                             [&](SourceLocation form) { return spells(textAt(form), name); });
}

void Diagnostics::abandonIfFailed() const {
  // Raising the first error again prints nothing, since a repeated diagnostic is dropped.
  if (const auto error = std::ranges::find(reported, Severity::Error, &Diagnostic::severity);
      error != reported.end())
    error->raise();
}

std::vector<Diagnostic> Diagnostics::take() {
  std::ranges::sort(reported, {}, [](const Diagnostic &diagnostic) {
    return std::tuple(fileOrder(diagnostic.location), diagnostic.location.offset,
                      std::string_view(diagnostic.message));
  });
  errorCount = 0;
  damaged.clear();
  failed.clear();
  return std::exchange(reported, {});
}

} // namespace lispc
