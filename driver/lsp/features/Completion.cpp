// The names that are in scope at the cursor.
//
// The document is expanded with a marker typed in at the cursor. The scope in which the expander
// then meets the marker is the one to list, whatever macros lie around it.
#include "driver/lsp/features/Descriptions.h"
#include "driver/lsp/features/Features.h"
#include "driver/lsp/features/LibraryNames.h"
#include "frontend/library/Catalogue.h"

#include <llvm/ADT/StringExtras.h>

namespace lispc::lsp {
namespace {

/// Part of a name in every language, and no name that a program has.
constexpr std::string_view marker = "lispc_cursor";

/// The protocol's CompletionItemKind.
int kindOf(Sort sort) {
  constexpr int variable = 6;
  constexpr int function = 3;
  constexpr int keyword = 14;
  return sort == Sort::Variable ? variable : sort == Sort::Procedure ? function : keyword;
}

/// If the marker is not met, as in quoted data, the nearest top level has to do.
Environment *scopeAt(const Index &index, SourceLocation token) {
  if (const std::span<const Occurrence> met = index.at(token); !met.empty())
    return met.front().scope;
  Environment *nearest = nullptr;
  for (const Occurrence &other : index.occurrences)
    if (other.location.origin == token.origin && (nearest == nullptr || other.location < token))
      nearest = &other.scope->topLevel();
  return nearest;
}

class Completer {
public:
  Completer(Analysis &analysis, SourceLocation typed)
      : analysis(analysis), typed(typed), language(analysis.recording.languageOf(typed)) {}

  void addVisibleIn(Environment &scope) {
    for (const Environment *outer = &scope; outer != nullptr; outer = outer->parent)
      outer->forEachBinding([&](Value name, const Binding & /*binding*/) { add(name, scope); });
    if (scope.topLevel().findImplicit != nullptr)
      for (const CatalogueEntry &library : catalogue())
        for (const Value name : library.exportedNames)
          add(name, scope);
  }

  /// A form that cannot be expanded yet may bind any name that it spells before the cursor.
  void addNamesOfSkippedForms() {
    for (const auto &[skipped, scope] : analysis.recording.skipped)
      if (SourceLocation form = analysis.sources.normalize(skipped.location);
          form && form.holds(typed)) {
        form.length = typed.offset - form.offset;
        for (const Token &token : analysis.index().tokens.around(form).within(form))
          if (!token.isQuoted)
            addPlain(symbolName(token.name));
      }
  }

  void addPlain(std::string_view name) {
    if (isWanted(name))
      addItem(name, {Sort::Variable, {std::string(name)}}, false);
  }

  void addKeywords() {
    if (language.keywordNames != nullptr)
      for (const std::string_view name : language.keywordNames())
        if (const std::optional<Description> keyword = describeKeyword(language, name);
            keyword && isWanted(name))
          addItem(name, *keyword, true);
  }

  json::Array finish() {
    json::Array list;
    for (auto &entry : items)
      list.push_back(std::move(entry.second));
    return list;
  }

private:
  bool isWanted(std::string_view name) const {
    return name.starts_with(textAt(typed)) && name.find(marker) == std::string_view::npos &&
           !items.contains(name);
  }

  void add(Value name, Environment &scope) {
    if (!isInterned(name) || !isWanted(symbolName(name)))
      return;
    if (const Binding *binding = analysis.recording.finalBinding(name, nullptr, scope)) {
      const Entity &entity = analysis.index().entityOf(*binding);
      addItem(symbolName(name), describe(analysis, entity, name, language), entity.isBuiltIn());
    }
  }

  void addItem(std::string_view name, const Description &description, bool isBuiltIn) {
    const json::Value label = jsonText(name);
    json::Object item{
        {"label", label},
        {"kind", kindOf(description.sort)},
        {"detail", jsonText(llvm::join(description.usages, " "))},
        {"sortText", jsonText((isBuiltIn ? "2" : "1") + std::string(name))},
        // An editor's idea of a word may end at a hyphen.
        {"textEdit", json::Object{{"range", analysis.sources.rangeOf(typed)}, {"newText", label}}}};
    if (!description.text.empty())
      item["documentation"] =
          toMarkup(analysis.workspace, "textDocument.completion.completionItem.documentationFormat",
                   {}, description.text);
    items.emplace(name, std::move(item));
  }

  Analysis &analysis;
  SourceLocation typed;
  const Dialect &language;
  std::map<std::string, json::Value, std::less<>> items;
};

json::Array completeAtMarker(Analysis &analysis, SourceLocation cursor) {
  // There is none in a comment or a string.
  const Token *token = analysis.index().tokens.around(cursor).at(cursor);
  if (token == nullptr || token->location.end() == cursor.offset)
    return {};
  Completer completer(analysis, fileAt(cursor)->locate(token->location.offset, cursor.offset));
  if (const auto parts = findLibraryNameParts(analysis, token->location)) {
    for (const std::string &part : *parts)
      completer.addPlain(part);
    return completer.finish();
  }
  if (Environment *scope = scopeAt(analysis.index(), token->location))
    completer.addVisibleIn(*scope);
  completer.addKeywords();
  completer.addNamesOfSkippedForms();
  return completer.finish();
}

} // namespace

json::Value complete(const Question &question) {
  const Position position = parsePosition(member(question.parameters, "position"));
  return question.isolation.run([&] {
    std::string &text = question.document.text;
    text = replaceRanges(text, Range{position, position}, marker, question.workspace.encoding);
    Analysis analysis(question.workspace, question.document.root, Depth::Names);
    const SourceLocation cursor = analysis.sources.locate(question.document.path, position);
    return json::Object{{"isIncomplete", false},
                        {"items", cursor ? completeAtMarker(analysis, cursor) : json::Array()}};
  });
}

} // namespace lispc::lsp
