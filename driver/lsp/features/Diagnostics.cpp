#include "driver/lsp/features/Diagnostics.h"

#include "driver/lsp/analysis/Files.h"
#include "driver/lsp/protocol/Uri.h"
#include "frontend/source/Render.h"

#include <algorithm>

namespace lispc::lsp {
namespace {

/// The protocol's numbers.
enum class Level : uint8_t { Error = 1, Warning, Information };

Level levelOf(const Diagnostic &diagnostic, const Workspace &workspace) {
  if (diagnostic.cause == Cause::Sandbox || diagnostic.severity == Severity::Remark)
    return Level::Information;
  const bool isWarning =
      diagnostic.severity == Severity::Warning && !workspace.options.messages.areWarningsErrors;
  return isWarning ? Level::Warning : Level::Error;
}

json::Value makeItem(const Range &range, Level level, const char *code, const std::string &message,
                     json::Array related = {}) {
  return json::Object{{"range", range},
                      {"severity", static_cast<int>(level)},
                      {"code", code},
                      {"source", "lispc"},
                      {"message", jsonText(message)},
                      {"relatedInformation", std::move(related)}};
}

/// `shown` is where the document shows it, which need not be where it lies.
json::Value describeAt(SourceLocation shown, const Analysis &analysis,
                       const Diagnostic &diagnostic) {
  const Sources &sources = analysis.sources;
  std::string message = diagnostic.message;
  json::Array related;
  const auto relate = [&](SourceLocation place, const std::string &text) {
    related.emplace_back(
        json::Object{{"location", sources.describe(place)}, {"message", jsonText(text)}});
  };
  const SourceLocation own = sources.normalize(diagnostic.location);
  if (own && own != shown)
    relate(own, diagnostic.message);
  if (own != shown && diagnostic.location)
    message = formatLocation(diagnostic.location) + ": " + message;
  for (const Diagnostic::Note &note : diagnostic.notes) {
    if (const SourceLocation place = sources.normalize(note.location))
      relate(place, note.message);
    else
      message += "\n" + note.message;
  }
  return makeItem(shown ? sources.rangeOf(shown) : Range{}, levelOf(diagnostic, analysis.workspace),
                  diagnostic.identifier, message, std::move(related));
}

/// The place in `file` that has led to the location, by imports and the like. A file that nothing
/// asked for, such as a prelude, gives no location.
SourceLocation trace(SourceLocation location, const SourceFile *file, const Sources &sources) {
  while (location && location.origin != file)
    location = sources.normalize(
        std::ranges::find(sources.loads, location.origin, &Sources::Load::file)->request);
  return location;
}

/// Of each other file, only the first error is shown.
json::Array diagnosticsIn(const Analysis &analysis, const Document &document) {
  const SourceFile *file = analysis.sources.fileOf(document.path);
  json::Array items;
  std::set<const Origin *> otherFiles;
  for (const Diagnostic &diagnostic : analysis.diagnostics) {
    const SourceLocation own = analysis.sources.normalize(diagnostic.location);
    const SourceLocation shown = trace(own, file, analysis.sources);
    const bool isElsewhere = own && own != shown;
    if (isElsewhere &&
        (diagnostic.severity != Severity::Error || (!shown && document.root != document.path) ||
         !otherFiles.insert(own.origin).second))
      continue;
    items.push_back(describeAt(shown, analysis, diagnostic));
  }
  return items;
}

json::Value diagnoseInIsolation(const Workspace &workspace, const Document &document) {
  const Analysis analysis(workspace, document.root, Depth::Diagnostics);
  json::Array included;
  for (const Sources::Load &load : analysis.sources.loads)
    if (load.file->includer != nullptr)
      included.emplace_back(analysis.sources.identityOf(load.file->locate(0, 0)));
  return json::Object{{"items", diagnosticsIn(analysis, document)},
                      {"included", std::move(included)},
                      {"consulted", json::Array(analysis.sources.consulted)}};
}

/// An edit may have added an `include` of another open document, which so far stood alone.
void adoptIncluded(Workspace &workspace, const std::string &root,
                   const std::set<std::string> &included) {
  for (auto &[identity, other] : workspace.documents)
    if (included.contains(identity) && other.root == other.path &&
        identity != identityOfPath(root)) {
      other.root = root;
      other.isStale = true;
    }
}

} // namespace

json::Value diagnose(Workspace &workspace, Document &document, const Isolation &isolation) {
  try {
    if (!document.isRootKnown)
      document.root = findRoot(workspace, document.path, isolation);
    document.isRootKnown = true;
    const auto examine = [&] { return diagnoseInIsolation(workspace, document); };
    json::Value found = isolation.run(examine);
    std::set<std::string> included;
    insertTexts(included, listMember(found, "included"));
    // An edit may have taken away the `include` that made the root.
    if (document.root != document.path && !included.contains(identityOfPath(document.path))) {
      document.root = findRoot(workspace, document.path, isolation);
      found = isolation.run(examine);
    } else {
      adoptIncluded(workspace, document.root, included);
    }
    document.dependencies.clear();
    insertTexts(document.dependencies, listMember(found, "consulted"));
    return member(found, "items");
  } catch (const RequestError &error) {
    if (error.code == ErrorCode::Cancelled)
      throw;
    document.dependencies = {Document::anyFile};
    return json::Array{makeItem({}, Level::Error, "analysis-stopped", error.message)};
  }
}

json::Value describeDiagnostic(const Analysis &analysis, const Diagnostic &diagnostic) {
  return describeAt(analysis.sources.normalize(diagnostic.location), analysis, diagnostic);
}

} // namespace lispc::lsp
