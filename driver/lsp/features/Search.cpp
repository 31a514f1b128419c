#include "driver/lsp/features/Search.h"

#include "driver/lsp/analysis/Files.h"
#include "driver/lsp/protocol/Uri.h"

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
    if (!listMember(found, "keys").empty())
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
    for (const std::string &path : files.paths) {
      const std::string text = textOf(question.workspace, path);
      const auto isSpelled = [&](const std::string &name) {
        return text.find(name) != std::string::npos;
      };
      if (std::ranges::any_of(names, isSpelled))
        candidates.emplace_back(uriOfPath(path));
    }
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
    take(question.isolation.run([&] {
      Analysis analysis(question.workspace, root, Depth::Names);
      return searchIn(analysis, keys);
    }),
         root);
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
  std::map<std::string, std::string> uris;
};

} // namespace

Matches findMatches(const Question &question, const std::string &otherName) {
  return Search(question, otherName).run();
}

SourceLocation stemIn(const Occurrence &occurrence) {
  const SourceLocation whole = occurrence.location;
  const size_t prefix = symbolName(occurrence.name).size() - symbolName(occurrence.stem).size();
  return fileAt(whole)->locate(whole.offset + prefix, whole.end());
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
