// Code actions: the compiler's suggestions as quick fixes, and the offer to show an expansion.
#include "driver/lsp/features/Diagnostics.h"
#include "driver/lsp/features/Features.h"

namespace lispc::lsp {
namespace {

std::string titleOf(const Diagnostic::Fix &fix) {
  const std::string old(textAt(fix.location));
  if (!fix.title.empty())
    return fix.title;
  if (fix.replacement.empty())
    return "Remove '" + old + "'";
  return old.empty() ? "Insert '" + fix.replacement + "'"
                     : "Change '" + old + "' to '" + fix.replacement + "'";
}

void addQuickFixes(json::Array &actions, const Analysis &analysis, const SourceFile *file,
                   const Range &range) {
  const Sources &sources = analysis.sources;
  for (const Diagnostic &diagnostic : analysis.diagnostics) {
    const SourceLocation location = sources.normalize(diagnostic.location);
    if (!diagnostic.fix || !location || location.origin != file)
      continue;
    const SourceLocation changed = sources.normalize(diagnostic.fix->location);
    if (!sources.rangeOf(location).touches(range) &&
        !(changed.origin == file && sources.rangeOf(changed).touches(range)))
      continue;
    const json::Value edit = json::Object{{"range", sources.rangeOf(changed)},
                                          {"newText", jsonText(diagnostic.fix->replacement)}};
    actions.emplace_back(json::Object{
        {"title", jsonText(titleOf(*diagnostic.fix))},
        {"kind", "quickfix"},
        {"diagnostics", json::Array{describeDiagnostic(analysis, diagnostic)}},
        {"edit",
         json::Object{{"changes", json::Object{{sources.uriOf(changed), json::Array{edit}}}}}}});
  }
}

json::Value offerExpansion(const Expansion &expansion, const Document &document,
                           Position position) {
  const Form keyword = expansion.use.isPair() ? expansion.use.first() : expansion.use;
  const json::Value title =
      jsonText("Show the expansion of '" + std::string(symbolName(keyword.datum)) + "'");
  const json::Value place =
      json::Object{{"textDocument", json::Object{{"uri", document.uri}}}, {"position", position}};
  return json::Object{{"title", title},
                      {"command", json::Object{{"title", title},
                                               {"command", expandCommand},
                                               {"arguments", json::Array{place}}}}};
}

} // namespace

json::Value findActions(const Question &question) {
  const Range range = parseRange(member(question.parameters, "range"));
  const bool wantsAll = findMember(question.parameters, "context.only") == nullptr;
  return question.examine([&](Analysis &analysis) {
    const SourceLocation cursor = analysis.sources.locate(question.document.path, range.start);
    json::Array actions;
    if (wantsAll || listsWord(question.parameters, "context.only", "quickfix"))
      addQuickFixes(actions, analysis, fileAt(cursor), range);
    if (const Expansion *expansion = expansionAround(analysis, cursor);
        wantsAll && expansion != nullptr)
      actions.push_back(offerExpansion(*expansion, question.document, range.start));
    return actions;
  });
}

} // namespace lispc::lsp
