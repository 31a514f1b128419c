// The usage and the documentation of the name under the cursor.
#include "driver/lsp/features/Descriptions.h"
#include "driver/lsp/features/Features.h"

namespace lispc::lsp {
namespace {

json::Value show(const Analysis &analysis, const Description &description, SourceLocation name) {
  return json::Object{{"range", analysis.sources.rangeOf(name)},
                      {"contents", toMarkup(analysis.workspace, "textDocument.hover.contentFormat",
                                            description.usages, description.text)}};
}

json::Value hoverAt(Analysis &analysis, SourceLocation cursor) {
  if (!cursor)
    return nullptr;
  const Dialect &language = analysis.recording.languageOf(cursor);
  if (const Occurrence *name = analysis.index().meaningAt(cursor))
    return show(analysis, describe(analysis, *name->entity, name->name, language), name->location);
  if (const Token *token = analysis.index().tokens.around(cursor).at(cursor))
    if (const std::optional<Description> keyword =
            describeKeyword(language, symbolName(token->name)))
      return show(analysis, *keyword, token->location);
  return nullptr;
}

} // namespace

json::Value hover(const Question &question) { return question.examine(hoverAt); }

} // namespace lispc::lsp
