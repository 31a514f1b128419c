#include "driver/lsp/analysis/Placement.h"

#include "runtime/text/Unicode.h"

#include <algorithm>

namespace lispc::lsp {
namespace {

class Placer {
public:
  Placer(const Recording &recording, const Sources &sources, TokensOfFiles &tokens)
      : recording(recording), sources(sources), tokens(tokens) {}

  HeapVector<Event> run() {
    for (const auto &[name, scope] : recording.templateNames)
      templateScopes.emplace(sources.normalize(spellingOf(name.location)), scope);
    HeapVector<Event> unplaced;
    for (Event event : recording.events) {
      event.binding = recording.finalBinding(event.name.datum, event.binding, *event.scope);
      if (event.statement)
        statements.emplace(sources.normalize(spellingOf(event.name.location)), event.statement);
      if (!placeExactly(event))
        unplaced.push_back(event);
    }
    // The smaller a form, the surer it is that a token in it is the one.
    std::ranges::sort(unplaced, {}, [](const Event &event) {
      return std::pair(writtenLocation(event.name.location).length, event.role);
    });
    for (const Event &event : unplaced)
      placeBySearch(event);
    guessInTemplates();
    guessInSkippedForms();
    return placed;
  }

private:
  /// No other name may take a token with this claim.
  static constexpr SourceLocation exclusive{};

  void place(Event event, SourceLocation token, SourceLocation claim) {
    event.name = {baseSymbol(event.name.datum), token};
    if (const auto found = templateScopes.find(token);
        found != templateScopes.end() && event.role == Role::Use)
      event.scope = found->second;
    if (event.role == Role::Definition)
      defined.insert(event.binding);
    claims.emplace(token, claim);
    placed.push_back(event);
  }

  bool placeExactly(const Event &event) {
    const SourceLocation spelling = spellingOf(event.name.location);
    if (expansionAt(spelling) != nullptr || !spells(spelling, event.name.datum))
      return false;
    if (const SourceLocation token = sources.normalize(spelling))
      place(event, token, exclusive);
    return true;
  }

  void placeBySearch(Event event) {
    const SourceLocation form = sources.normalize(spellingOf(event.name.location));
    if (!form ||
        !searched.emplace(event.name.location, event.binding, event.name.datum.bits).second)
      return;
    if (event.role == Role::Definition && defined.contains(event.binding))
      event.role = Role::Use;
    const bool isIntroduced = renamingOf(event.name.datum) != nullptr;
    if (!isIntroduced && placeWithin(event, form, false))
      return;
    for (const MacroExpansion *expansion = expansionAt(event.name.location); expansion != nullptr;
         expansion = expansionAt(expansion->use)) {
      const SourceLocation macro = textOfMacro(*expansion);
      if (macro && (placeWithin(event, macro, false) || placeWithin(event, macro, true)))
        return;
    }
    if (event.role == Role::Definition)
      place(event, form, exclusive);
  }

  SourceLocation textOfMacro(const MacroExpansion &expansion) const {
    const SourceLocation name = sources.normalize(spellingOf(expansion.definition));
    const auto found = statements.find(name);
    return found != statements.end() ? sources.normalize(found->second) : name;
  }

  /// A definition takes the first free token, and a use takes them all.
  bool placeWithin(Event event, SourceLocation form, bool isQuoted) {
    bool isPlaced = false;
    for (const Token &token : tokens.around(form).within(form, baseSymbol(event.name.datum))) {
      const auto claim = claims.find(token.location);
      if (token.isQuoted != isQuoted || (claim != claims.end() && claim->second != form))
        continue;
      place(event, token.location, form);
      isPlaced = true;
      if (event.role == Role::Definition)
        break;
    }
    return isPlaced;
  }

  void guess(const Token &token, Value name, Environment &scope, bool isSkipped) {
    if (!token.isQuoted && !claims.contains(token.location))
      place({Role::Use, name, recording.finalBinding(name, nullptr, scope), &scope, {}, isSkipped},
            token.location, exclusive);
  }

  /// A name that an expansion has filled in, and that still has no meaning, is mere data.
  void guessInTemplates() {
    for (const auto &[name, scope] : recording.templateNames) {
      const SourceLocation form = sources.normalize(spellingOf(name.location));
      if (form && !recording.instantiated.contains(form))
        for (const Token &token : tokens.around(form).within(form, baseSymbol(name.datum)))
          guess(token, name.datum, *scope, false);
    }
  }

  void guessInSkippedForms() {
    for (const auto &[skipped, scope] : recording.skipped)
      if (const SourceLocation form = sources.normalize(skipped.location))
        for (const Token &token : tokens.around(form).within(form))
          guess(token, token.name, *scope, true);
  }

  const Recording &recording;
  const Sources &sources;
  TokensOfFiles &tokens;
  HeapVector<Event> placed;
  // The recording keeps alive all that these point to.
  /// For each token that is taken: the form whose names share it, or `exclusive`.
  std::map<SourceLocation, SourceLocation> claims;
  std::map<SourceLocation, SourceLocation> statements;
  std::map<SourceLocation, Environment *> templateScopes;
  std::set<const Binding *> defined;
  std::set<std::tuple<SourceLocation, const Binding *, uint64_t>> searched;
};

} // namespace

const Tokens &TokensOfFiles::around(SourceLocation location) {
  const Tokens *&tokens = known[location.origin];
  if (tokens == nullptr)
    tokens = create<Tokens>(*fileAt(location), recording.languageOf(location).syntax);
  return *tokens;
}

HeapVector<Event> placeNames(const Recording &recording, const Sources &sources,
                             TokensOfFiles &tokens) {
  return Placer(recording, sources, tokens).run();
}

bool spells(SourceLocation location, Value name) {
  const std::string_view text = textAt(location);
  const std::string_view wanted = symbolName(name);
  if (text == wanted || (text.starts_with('|') && text.substr(1, text.size() - 2) == wanted))
    return true;
  return text.size() == wanted.size() && foldCase(text) == wanted;
}

} // namespace lispc::lsp
