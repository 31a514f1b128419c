// Renaming, which is checked before it is offered.
//
// Each program that it touches is expanded with and without the change. The expander must meet as
// many names both times, and the same ones among them must share a binding. That one test finds a
// name that would be captured, one that is defined already, and one that a macro puts together.
#include "driver/lsp/analysis/Files.h"
#include "driver/lsp/features/Search.h"
#include "driver/lsp/protocol/Uri.h"
#include "frontend/reader/Reader.h"
#include "frontend/source/Render.h"

#include <algorithm>
#include <ranges>

namespace lispc::lsp {
namespace {

[[noreturn]] void refuse(const std::string &reason) {
  throw RequestError{ErrorCode::Failed, "cannot rename: " + reason};
}

void checkName(const std::string &name, const Dialect &language) {
  const SourceFile &text = makeSourceFile("", name);
  std::optional<Form> read;
  Diagnostics().attempt([&] { read = Reader(text, language.syntax).read(); });
  if (!read || !read->isIdentifier() || read->location.length != name.size())
    refuse("'" + name + "' is no name in " + std::string(language.name));
}

constexpr int64_t unbound = -1;

/// A number for each name that the expander has met, in order: that of the first name with the same
/// binding. A built-in's number is negative, and stands for that built-in.
std::vector<int64_t> traceBindings(Analysis &analysis) {
  HeapMap<const Binding *, int64_t> numbers{{nullptr, unbound}};
  std::vector<int64_t> trace;
  for (const Event &event : analysis.recording.events) {
    const Binding *binding =
        analysis.recording.finalBinding(event.name.datum, event.binding, *event.scope);
    const auto [entry, isNew] = numbers.try_emplace(binding, trace.size());
    if (const Entity *entity = isNew ? &analysis.index().entityOf(*binding) : nullptr;
        entity != nullptr && entity->isBuiltIn())
      entry->second =
          unbound - 1 -
          static_cast<uint32_t>(std::hash<std::string>()(analysis.index().keyOf(*entity)));
    trace.push_back(entry->second);
  }
  return trace;
}

std::vector<const Diagnostic *> errorsOf(const Analysis &analysis) {
  std::vector<const Diagnostic *> errors;
  for (const Diagnostic &diagnostic : analysis.diagnostics)
    if (diagnostic.severity == Severity::Error)
      errors.push_back(&diagnostic);
  return errors;
}

void compare(Analysis &changed, const json::Value &before) {
  const std::vector<const Diagnostic *> errors = errorsOf(changed);
  const size_t earlierErrors = countMember(before, "errors");
  if (earlierErrors == 0 && !errors.empty())
    refuse("it would cause an error: " + formatLocation(errors[0]->location) + ": " +
           errors[0]->message);
  const json::Array &expected = listMember(before, "trace");
  const std::vector<int64_t> trace = traceBindings(changed);
  // A name that had no meaning may gain one.
  const auto isKept = [](int64_t now, const json::Value &then) {
    return then == now || then == unbound;
  };
  const size_t first = std::ranges::mismatch(trace, expected, isKept).in1 - trace.begin();
  if (first < std::min(trace.size(), expected.size())) {
    const Form &name = changed.recording.events[first].name;
    refuse("the '" + std::string(symbolName(name.datum)) + "' at " +
           formatLocation(spellingOf(name.location)) + " would change its meaning");
  }
  if (trace.size() != expected.size() || errors.size() > earlierErrors)
    refuse(std::string(changed.sources.loads.front().file->path) + " would change its meaning");
}

/// The edits go from the last to the first, so that none moves another.
void applyEdits(Workspace &workspace, const Matches &matches, const std::string &name) {
  for (const auto &[place, match] : matches.all | std::views::reverse) {
    const std::string path = workspace.pathOf(match.uri);
    if (workspace.find(path) == nullptr)
      workspace.documents.emplace(place.first, Document{match.uri, path, textOf(workspace, path)});
    replaceRange(workspace.documents.at(place.first).text, match.rangeOfStem, name,
                 workspace.encoding);
  }
}

void verify(const Question &question, const std::string &root, const Matches &matches,
            const std::string &name) {
  const json::Value before = question.isolation.run([&] {
    Analysis analysis(question.workspace, root, Depth::Names);
    for (const Sources::Load &load : analysis.sources.loads)
      if (matches.touches(analysis.sources.identityOf(load.file->locate(0, 0))))
        checkName(name, analysis.recording.languageOf(load.file->locate(0, 0)));
    return json::Object{{"trace", traceBindings(analysis)}, {"errors", errorsOf(analysis).size()}};
  });
  question.isolation.run([&] {
    applyEdits(question.workspace, matches, name);
    Analysis analysis(question.workspace, root, Depth::Names);
    compare(analysis, before);
    return nullptr;
  });
}

json::Value findRenamable(Analysis &analysis, SourceLocation cursor) {
  const Occurrence *name = analysis.index().meaningAt(cursor);
  if (name == nullptr)
    return nullptr;
  const auto givesName = [&](const Occurrence &other) {
    return other.entity == name->entity && other.stem == name->stem && other.role != Role::Use &&
           spells(other.location, other.name);
  };
  if (std::ranges::none_of(analysis.index().occurrences, givesName))
    refuse("'" + std::string(symbolName(name->stem)) + "' is built in, or a macro makes that name");
  return analysis.sources.rangeOf(stemIn(*name));
}

} // namespace

json::Value prepareRename(const Question &question) { return question.examine(findRenamable); }

json::Value rename(const Question &question) {
  const std::string name = textMember(question.parameters, "newName");
  if (prepareRename(question) == nullptr)
    refuse("no name with a known definition stands here");
  Matches matches = findMatches(question, name);
  if (!matches.gap.empty())
    refuse(matches.gap);
  // Where an import or an export has given it another name, that one stays.
  std::erase_if(matches.all, [&](const auto &entry) { return entry.second.stem != matches.stem; });
  for (const std::string &root : matches.roots)
    verify(question, root, matches, name);
  json::Object changes;
  for (const auto &[place, match] : matches.all)
    changes.try_emplace(match.uri, json::Array())
        .first->second.getAsArray()
        ->emplace_back(json::Object{{"range", match.rangeOfStem}, {"newText", name}});
  return json::Object{{"changes", std::move(changes)}};
}

} // namespace lispc::lsp
