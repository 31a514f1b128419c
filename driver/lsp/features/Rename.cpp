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
  for (size_t index = 0; index < std::min(trace.size(), expected.size()); ++index) {
    const Form &name = changed.recording.events[index].name;
    const SourceLocation place = spellingOf(name.location);
    // An unbound name may gain a meaning, except in a dialect, where the program runs with it.
    const bool isMended =
        expected[index] == unbound && &changed.recording.languageOf(place) == &defaultDialect();
    if (expected[index] != trace[index] && !isMended)
      refuse("the '" + std::string(symbolName(name.datum)) + "' at " + formatLocation(place) +
             " would change its meaning");
  }
  if (trace.size() != expected.size() || errors.size() > earlierErrors)
    refuse(std::string(changed.sources.loads.front().file->path) + " would change its meaning");
}

/// For each file's URI, the ranges to replace, in order.
using Edits = std::map<std::string, std::vector<Range>>;

void applyEdits(Workspace &workspace, const Edits &edits, const std::string &name) {
  for (const auto &[uri, ranges] : edits) {
    const std::string path = workspace.pathOf(uri);
    const Document unopened{uri, path, textOf(workspace, path)};
    Document &document =
        workspace.documents.try_emplace(identityOfPath(path), unopened).first->second;
    document.text = replaceRanges(document.text, ranges, name, workspace.encoding);
  }
}

struct Plan {
  std::string oldName;
  std::string newName;
  bool isShared;
  Edits edits;
};

/// All the text in which the name may be in scope. `eval` in a dialect sees even local variables.
SourceLocation reachIn(const SourceFile &file, Analysis &analysis, const Plan &plan) {
  SourceLocation reach = file.locate(0, file.text.size());
  if (plan.isShared || &analysis.recording.languageOf(reach) != &defaultDialect())
    return reach;
  const auto edits = plan.edits.find(analysis.sources.uriOf(reach));
  if (edits == plan.edits.end())
    return file.locate(0, 0);
  const SourceLocation first =
      analysis.sources.locate(std::string(file.path), edits->second[0].start);
  for (const Occurrence &other : analysis.index().occurrences)
    if (symbolName(other.name) != plan.oldName && other.statement.holds(first) &&
        other.scope->isTopLevel())
      reach = other.statement;
  return reach;
}

/// The places that spell the old name with no meaning that the expander knows, such as quoted data
/// and the key after a dot. `eval` or a macro may yet give them one.
json::Array findLeftovers(Analysis &analysis, const Plan &plan) {
  json::Array places;
  for (const Sources::Load &load : analysis.sources.loads) {
    const SourceLocation reach = reachIn(*load.file, analysis, plan);
    for (const Token &token : analysis.index().tokens.around(reach).within(reach)) {
      const std::string_view name = symbolName(token.name);
      const uint32_t end = token.location.end();
      if ((name == plan.oldName || name.ends_with("." + plan.oldName)) &&
          analysis.index().at(load.file->locate(end, end)).empty())
        places.push_back(jsonText(formatLocation(token.location)));
    }
  }
  return places;
}

/// The edits in forms that cannot be expanded, which no comparison can check. Refuses if such a
/// form has the new name already.
json::Array findGuesses(Analysis &analysis, const Plan &plan) {
  json::Array places;
  for (const Occurrence &one : analysis.index().occurrences) {
    const auto edits = plan.edits.find(one.isGuess ? analysis.sources.uriOf(one.location) : "");
    if (edits == plan.edits.end())
      continue;
    if (symbolName(one.name) == plan.newName)
      refuse("the '" + plan.newName + "' at " + formatLocation(one.location) +
             " is in a form that cannot be expanded, and might change its meaning");
    if (std::ranges::binary_search(edits->second, analysis.sources.rangeOf(stemIn(one))))
      places.push_back(jsonText(formatLocation(one.location)));
  }
  return places;
}

json::Value inspectBefore(const Workspace &workspace, const std::string &root, const Plan &plan) {
  Analysis analysis(workspace, root, Depth::Names);
  for (const Sources::Load &load : analysis.sources.loads)
    if (const SourceLocation file = load.file->locate(0, 0);
        plan.edits.contains(analysis.sources.uriOf(file)))
      checkName(plan.newName, analysis.recording.languageOf(file));
  return json::Object{{"trace", traceBindings(analysis)},
                      {"errors", errorsOf(analysis).size()},
                      {"leftovers", findLeftovers(analysis, plan)},
                      {"guesses", findGuesses(analysis, plan)}};
}

void warn(const Question &question, const std::string &text, const std::set<std::string> &places) {
  if (places.empty())
    return;
  const std::string others =
      places.size() > 1 ? " and " + std::to_string(places.size() - 1) + " more" : "";
  question.isolation.channel.show(Tone::Warning, text + ": " + *places.begin() + others);
}

/// Refuses a wrong renaming, and warns of one that may not be whole.
void verify(const Question &question, std::span<const std::string> roots, const Plan &plan) {
  std::set<std::string> leftovers;
  std::set<std::string> guesses;
  for (const std::string &root : roots) {
    const json::Value before =
        question.isolation.run([&] { return inspectBefore(question.workspace, root, plan); });
    question.isolation.run([&] {
      applyEdits(question.workspace, plan.edits, plan.newName);
      Analysis analysis(question.workspace, root, Depth::Names);
      compare(analysis, before);
      return nullptr;
    });
    insertTexts(leftovers, listMember(before, "leftovers"));
    insertTexts(guesses, listMember(before, "guesses"));
  }
  warn(question, "'" + plan.oldName + "' stays where it is data, or is not expanded", leftovers);
  warn(question, "'" + plan.oldName + "' is renamed by a guess where a form cannot be expanded",
       guesses);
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
  const Matches matches = findMatches(question, name);
  if (!matches.gap.empty())
    refuse(matches.gap);
  // Where an import or an export has given it another name, that one stays.
  Plan plan{matches.stem, name, matches.isShared};
  for (const auto &[place, match] : matches.all)
    if (match.stem == matches.stem)
      plan.edits[match.uri].push_back(match.rangeOfStem);
  verify(question, matches.roots, plan);
  warn(question, "'" + plan.oldName + "' stays in a program whose import fails",
       matches.failedImports);
  json::Object changes;
  for (const auto &[uri, ranges] : plan.edits) {
    json::Array list;
    for (const Range &range : ranges)
      list.emplace_back(json::Object{{"range", range}, {"newText", name}});
    changes[uri] = std::move(list);
  }
  return json::Object{{"changes", std::move(changes)}};
}

} // namespace lispc::lsp
