// What the server answers. Each function takes the parameters of one method, and gives its result.
#pragma once

#include "driver/lsp/analysis/Analysis.h"
#include "driver/lsp/analysis/Isolation.h"

namespace lispc::lsp {

/// A request about an open document.
struct Question {
  /// Expands the document in isolation, and gives what `work` makes of that.
  json::Value examine(const std::function<json::Value(Analysis &)> &work) const {
    return isolation.run([&] {
      Analysis analysis(workspace, document.root, Depth::Names);
      return work(analysis);
    });
  }

  /// The same, for a request with a `position`.
  json::Value examine(json::Value (*work)(Analysis &, SourceLocation cursor)) const {
    const Position position = parsePosition(member(parameters, "position"));
    return examine([&](Analysis &analysis) {
      return work(analysis, analysis.sources.locate(document.path, position));
    });
  }

  /// Work in isolation may change it, since that has a copy of its own.
  Workspace &workspace;
  Document &document;
  const json::Value &parameters;
  const Isolation &isolation;
};

json::Value findDefinition(const Question &question);
json::Value findReferences(const Question &question);
json::Value prepareRename(const Question &question);
json::Value rename(const Question &question);
json::Value hover(const Question &question);
json::Value complete(const Question &question);
json::Value outline(const Question &question);
json::Value findActions(const Question &question);

inline constexpr llvm::StringLiteral expandCommand = "lispc.expandMacro";

/// For that command: the `range` of the innermost macro use at the position, one `step` of its
/// expansion, and the `whole` with all the program's own macros expanded. Null if there is no use.
json::Value expandMacro(const Question &question);

/// The innermost macro use at the cursor, or null.
const Expansion *expansionAround(const Analysis &analysis, SourceLocation cursor);

} // namespace lispc::lsp
