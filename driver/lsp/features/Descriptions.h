// What an editor shows of a name: how it is used, and what it is for.
#pragma once

#include "driver/lsp/analysis/Analysis.h"

namespace lispc::lsp {

enum class Sort : uint8_t { Variable, Procedure, Syntax };

struct Description {
  Sort sort = Sort::Variable;
  /// At least one.
  std::vector<std::string> usages;
  /// In Markdown. May be empty.
  std::string text;
};

/// `name` is what a file in that language calls the entity.
Description describe(const Analysis &analysis, const Entity &entity, Value name,
                     const Dialect &language);

/// Nothing unless it is one of the words that the dialect's translation knows by itself.
std::optional<Description> describeKeyword(const Dialect &language, std::string_view name);

/// The protocol's MarkupContent. `capability` is where the client lists the formats that it takes.
json::Value toMarkup(const Workspace &workspace, llvm::StringRef capability,
                     std::span<const std::string> usages, const std::string &text);

} // namespace lispc::lsp
