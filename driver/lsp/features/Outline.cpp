// The definitions of a file, each under the one that it lies in.
#include "driver/lsp/features/Descriptions.h"
#include "driver/lsp/features/Features.h"

#include <algorithm>

namespace lispc::lsp {
namespace {

/// The protocol's SymbolKind.
enum class Kind : uint8_t { Module = 2, Function = 12, Variable = 13, Struct = 23 };

struct Item {
  SourceLocation whole;
  SourceLocation name;
  std::string label;
  std::string detail;
  Kind kind;
};

Item itemFor(const Analysis &analysis, const Occurrence &definition) {
  const Description description = describe(analysis, *definition.entity, definition.name,
                                           analysis.recording.languageOf(definition.location));
  return {definition.statement, definition.location, std::string(symbolName(definition.name)),
          description.sort == Sort::Variable ? "" : description.usages[0],
          description.sort == Sort::Variable ? Kind::Variable : Kind::Function};
}

/// Each comes before those that lie in it.
std::vector<Item> findItems(Analysis &analysis, const SourceFile *file) {
  std::vector<Item> items;
  for (const auto &[name, definition] : analysis.recording.libraries)
    if (const SourceLocation whole = analysis.sources.normalize(definition); whole.origin == file)
      items.push_back({whole, analysis.sources.normalize(name.location),
                       std::string(textAt(name.location)), "", Kind::Module});
  for (const Occurrence &one : analysis.index().occurrences)
    if (one.statement.origin == file && one.statement.holds(one.location))
      items.push_back(itemFor(analysis, one));
  std::ranges::sort(items, {}, [](const Item &item) {
    return std::tuple(item.whole.offset, UINT32_MAX - item.whole.length, item.name.offset,
                      std::string_view(item.label));
  });
  return items;
}

/// Takes the first item, and those that lie in it. If one form defines a variable and then
/// procedures, as for a record, they count as its parts.
json::Value takeTree(std::span<const Item> &items, const Sources &sources) {
  Item item = items.front();
  json::Array children;
  for (items = items.subspan(1); !items.empty() && item.whole.holds(items.front().whole);) {
    if (items.front().whole == item.whole) {
      if (item.kind != Kind::Struct &&
          (item.kind != Kind::Variable || items.front().kind != Kind::Function))
        break;
      item.kind = Kind::Struct;
    }
    children.push_back(takeTree(items, sources));
  }
  return json::Object{{"name", jsonText(item.label)},
                      {"detail", jsonText(item.detail)},
                      {"kind", static_cast<int>(item.kind)},
                      {"range", sources.rangeOf(item.whole)},
                      {"selectionRange", sources.rangeOf(item.name)},
                      {"children", std::move(children)}};
}

/// For a client that takes no trees.
void flatten(const json::Array &trees, const json::Value &container, const std::string &uri,
             json::Array &list) {
  for (const json::Value &tree : trees) {
    list.emplace_back(
        json::Object{{"name", member(tree, "name")},
                     {"kind", member(tree, "kind")},
                     {"containerName", container},
                     {"location", json::Object{{"uri", uri}, {"range", member(tree, "range")}}}});
    flatten(listMember(tree, "children"), member(tree, "name"), uri, list);
  }
}

} // namespace

json::Value outline(const Question &question) {
  return question.examine([&](Analysis &analysis) {
    const SourceFile *file = analysis.sources.fileOf(question.document.path);
    const std::vector<Item> items =
        file != nullptr ? findItems(analysis, file) : std::vector<Item>();
    json::Array trees;
    for (std::span<const Item> rest = items; !rest.empty();)
      trees.push_back(takeTree(rest, analysis.sources));
    if (isSet(question.workspace.capabilities,
              "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"))
      return trees;
    json::Array list;
    flatten(trees, "", question.document.uri, list);
    return list;
  });
}

} // namespace lispc::lsp
