#include "driver/lsp/features/Search.h"

#include "driver/lsp/analysis/Files.h"
#include "driver/lsp/protocol/Uri.h"
#include "frontend/source/Render.h"
#include "runtime/text/Unicode.h"

#include <algorithm>

namespace lispc::lsp {
namespace {

using Texts = std::set<std::string>;

/// A token with several meanings ties them together, since it cannot be renamed for one alone.
HeapSet<const Entity *> findEntities(const Index &index, const Texts &keys) {
  HeapSet<const Entity *> seen;
  HeapSet<const Entity *> found;
  for (const Occurrence &one : index.occurrences)
    if (one.entity != nullptr && seen.insert(one.entity).second &&
        keys.contains(index.keyOf(*one.entity)))
      found.insert(one.entity);
  const auto isOwn = [](const Entity *entity) { return entity != nullptr && !entity->isBuiltIn(); };
  for (size_t before = 0; std::exchange(before, found.size()) != found.size();)
    for (const Occurrence &one : index.occurrences)
      if (isOwn(one.entity) && found.contains(one.entity) && spells(one.location, one.name))
        for (const Occurrence &other : index.at(one.location))
          if (isOwn(other.entity))
            found.insert(other.entity);
  return found;
}

json::Value describeMatch(const Occurrence &one, const Sources &sources) {
  return json::Object{{"file", sources.identityOf(one.location)},
                      {"uri", sources.uriOf(one.location)},
                      {"range", sources.rangeOf(one.location)},
                      {"stem", jsonText(symbolName(one.stem))},
                      {"rangeOfStem", sources.rangeOf(stemIn(one))},
                      {"isDefinition", one.role == Role::Definition}};
}

json::Object searchIn(Analysis &analysis, const Texts &keys) {
  const Index &index = analysis.index();
  const HeapSet<const Entity *> entities = findEntities(index, keys);
  json::Array matches;
  for (const Occurrence &one : index.occurrences)
    if (entities.contains(one.entity) && spells(one.location, one.name))
      matches.push_back(describeMatch(one, analysis.sources));
  json::Array allKeys;
  bool isShared = false;
  for (const Entity *entity : entities) {
    allKeys.push_back(jsonText(index.keyOf(*entity)));
    isShared |= entity->binding->owner == nullptr || entity->binding->owner->isTopLevel();
  }
  json::Array files;
  for (const Sources::Load &load : analysis.sources.loads)
    files.emplace_back(analysis.sources.identityOf(load.file->locate(0, 0)));
  return json::Object{{"matches", std::move(matches)},
                      {"keys", std::move(allKeys)},
                      {"isShared", isShared},
                      {"files", std::move(files)}};
}

/// Where the program fails to import a library, if that might have given it one of the names.
json::Array findFailedImports(Analysis &analysis, const Texts &names) {
  const auto isWanted = [&](const Occurrence &one) {
    return one.entity == nullptr && std::ranges::any_of(names, [&](const std::string &name) {
             return symbolName(one.name).ends_with(name);
           });
  };
  json::Array places;
  if (std::ranges::any_of(analysis.index().occurrences, isWanted))
    for (const Diagnostic &diagnostic : analysis.diagnostics)
      if (std::string_view(diagnostic.identifier) == "missing-library")
        places.push_back(jsonText(formatLocation(diagnostic.location)));
  return places;
}

/// A file that includes others counts, since those may have any name and so be overlooked.
bool maySpell(std::string text, const Texts &names) {
  if (text.find("#!fold-case") != std::string::npos)
    text += foldCase(text);
  const auto isSpelled = [&](std::string_view name) {
    return text.find(name) != std::string::npos;
  };
  return std::ranges::any_of(names, isSpelled) || isSpelled("(include");
}

json::Value searchAt(Analysis &analysis, SourceLocation cursor) {
  const Occurrence *name = analysis.index().meaningAt(cursor);
  if (name == nullptr)
    return nullptr;
  json::Object found = searchIn(analysis, {analysis.index().keyOf(*name->entity)});
  found["stem"] = jsonText(symbolName(name->stem));
  return found;
}

class Search {
public:
  Search(const Question &question, const std::string &otherName) : question(question) {
    if (!otherName.empty())
      names.insert(otherName);
  }

  Matches run() {
    const json::Value first = question.examine(searchAt);
    if (first == nullptr)
      return {};
    matches.stem = textMember(first, "stem");
    take(first, question.document.root);
    matches.isShared = isSet(first, "isShared");
    if (matches.isShared)
      searchOtherFiles();
    return matches;
  }

private:
  void take(const json::Value &found, const std::string &root) {
    insertTexts(keys, listMember(found, "keys"));
    insertTexts(covered, listMember(found, "files"));
    // Programs that include one file may each give its names a meaning of their own.
    const auto hasMatch = [&](const json::Value &file) {
      return uris.contains(file.getAsString().value_or("").str());
    };
    if (!listMember(found, "keys").empty() ||
        std::ranges::any_of(listMember(found, "files"), hasMatch))
      matches.roots.push_back(root);
    for (const json::Value &one : listMember(found, "matches")) {
      const Range range = parseRange(member(one, "range"));
      const std::string file = textMember(one, "file");
      // Two expansions may reach one file by different paths.
      const Match fresh{uris.try_emplace(file, textMember(one, "uri")).first->second, range,
                        textMember(one, "stem"), parseRange(member(one, "rangeOfStem"))};
      Match &match = matches.all.try_emplace({file, range}, fresh).first->second;
      match.isDefinition |= isSet(one, "isDefinition");
      names.insert(match.stem);
    }
  }

  json::Value findCandidates() const {
    const SourceFiles files = findSourceFiles(question.workspace);
    json::Array candidates;
    for (const std::string &path : files.paths)
      if (maySpell(textOf(question.workspace, path), names))
        candidates.emplace_back(uriOfPath(path));
    return json::Object{{"files", std::move(candidates)}, {"isComplete", files.isComplete}};
  }

  /// A library may export the entity under a new name, which more files then spell.
  void searchOtherFiles() {
    for (size_t before = 0; std::exchange(before, names.size()) != names.size();) {
      const json::Value candidates = question.isolation.run([&] { return findCandidates(); });
      if (!isSet(candidates, "isComplete"))
        matches.gap = "the workspace has too many files to look through";
      for (const json::Value &uri : listMember(candidates, "files")) {
        const std::string path = question.workspace.pathOf(uri.getAsString().value_or("").str());
        if (covered.insert(identityOfPath(path)).second)
          searchFile(path);
      }
    }
  }

  void searchFile(const std::string &path) try {
    const std::string root = findRoot(question.workspace, path, question.isolation);
    const json::Value found = question.isolation.run([&] {
      Analysis analysis(question.workspace, root, Depth::Names);
      json::Object all = searchIn(analysis, keys);
      all["failedImports"] = findFailedImports(analysis, names);
      return all;
    });
    take(found, root);
    insertTexts(matches.failedImports, listMember(found, "failedImports"));
  } catch (const RequestError &error) {
    if (error.code == ErrorCode::Cancelled)
      throw;
    matches.gap = path + ": " + error.message;
  }

  const Question &question;
  Matches matches;
  Texts keys;
  Texts names;
  /// The identities of the files that need no expansion of their own.
  Texts covered;
  /// Those of the files with a match, by their identities.
  std::map<std::string, std::string> uris;
};

} // namespace

Matches findMatches(const Question &question, const std::string &otherName) {
  return Search(question, otherName).run();
}

SourceLocation stemIn(const Occurrence &occurrence) {
  const SourceLocation whole = occurrence.location;
  const size_t prefix = symbolName(occurrence.name).size() - symbolName(occurrence.stem).size();
  const size_t bar = prefix > 0 && textAt(whole).starts_with('|') ? 1 : 0;
  return fileAt(whole)->locate(whole.offset + bar + prefix, whole.end() - bar);
}

json::Value findReferences(const Question &question) {
  const bool wantsDefinitions = isSet(question.parameters, "context.includeDeclaration");
  json::Array locations;
  for (const auto &[place, match] : findMatches(question, "").all)
    if (wantsDefinitions || !match.isDefinition)
      locations.emplace_back(json::Object{{"uri", match.uri}, {"range", match.range}});
  return locations;
}

} // namespace lispc::lsp
