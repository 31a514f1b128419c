#include "driver/lsp/features/Descriptions.h"

#include "driver/reference/Reference.h"
#include "frontend/expander/Macro.h"
#include "runtime/io/Printer.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>

namespace lispc::lsp {
namespace {

/// A heading of a file or a section, or a rule such as ";; -----".
bool isBanner(llvm::StringRef comment) {
  const llvm::StringRef text = comment.ltrim("; ");
  return comment.starts_with(";;;;") ||
         (text.size() > 2 && text.find_first_not_of("-=*_~") == llvm::StringRef::npos);
}

std::string commentAboveLine(const SourceFile &file, uint32_t line) {
  std::string text;
  for (uint32_t above = line - 1; above > 0; --above) {
    llvm::StringRef comment = llvm::StringRef(file.line(above)).trim();
    if ((!comment.starts_with(";") && !comment.consume_front("//")) || isBanner(comment))
      break;
    comment = comment.ltrim(';');
    comment.consume_front(">");
    text.insert(0, comment.trim().str() + (text.empty() ? "" : "\n"));
  }
  return text;
}

/// The comment directly above the name, as for a field of a record. Otherwise that above the whole
/// definition, if that starts its line.
std::string commentOn(const Entity &entity) {
  if (!entity.statement)
    return "";
  const SourceFile &file = *fileAt(entity.statement);
  const auto [line, column] = file.position(entity.statement.offset);
  if (entity.statement.holds(entity.definition))
    if (const uint32_t own = file.position(entity.definition.offset).line; own > line)
      if (std::string text = commentAboveLine(file, own); !text.empty())
        return text;
  const bool startsLine = llvm::StringRef(file.line(line)).take_front(column - 1).trim().empty();
  return startsLine ? commentAboveLine(file, line) : "";
}

/// Leaves backquotes as the only markup, so that a name such as *limit* is not set in italics.
std::string escapeMarkdown(std::string_view text) {
  std::string escaped;
  bool isCode = false;
  char previous = 0;
  for (const char letter : text) {
    isCode ^= letter == '`' && previous != '`';
    if (!isCode && llvm::StringRef("*_<[\\").contains(letter))
      escaped += '\\';
    escaped += previous = letter;
  }
  return escaped;
}

/// `formals` is the text of a list, which may be dotted, or of one name.
std::string usageOf(Value name, const std::string &formals) {
  const std::string head = "(" + std::string(symbolName(name));
  if (!formals.starts_with('('))
    return head + " . " + formals + ")";
  return head + (formals == "()" ? "" : " ") + formals.substr(1);
}

Description describeOwn(const Analysis &analysis, const Entity &entity, Value name) {
  Description description{.text = commentOn(entity)};
  const auto add = [&](const std::string &formals) {
    description.sort = Sort::Procedure;
    if (std::ranges::count(description.usages, usageOf(name, formals)) == 0)
      description.usages.push_back(usageOf(name, formals));
  };
  const Binding &binding = *entity.binding;
  const auto [first, last] = analysis.recording.parameters.equal_range(entity.definition);
  for (auto entry = first; entry != last; ++entry)
    if (spells(entity.definition, entity.name))
      add(entry->second);
  if (binding.variable == nullptr && binding.macro != nullptr)
    for (const Value pattern : binding.macro->usages())
      add(toText(cdr(pattern)));
  if (binding.variable == nullptr &&
      (binding.macro == nullptr || binding.macro->asPatternVariable() == nullptr))
    description.sort = Sort::Syntax;
  if (description.usages.empty())
    description.usages.emplace_back(symbolName(name));
  return description;
}

Description describeBuiltIn(const reference::Comment &comment, bool isSyntax) {
  const Sort sort = comment.usages[0].starts_with('(') ? Sort::Procedure : Sort::Variable;
  return {isSyntax ? Sort::Syntax : sort, comment.usages, reference::withoutLinks(comment.text)};
}

} // namespace

Description describe(const Analysis &analysis, const Entity &entity, Value name,
                     const Dialect &language) {
  if (!entity.isBuiltIn())
    return describeOwn(analysis, entity, name);
  const reference::Comment *own =
      language.translate != nullptr ? reference::findComment(language, symbolName(name)) : nullptr;
  return describeBuiltIn(own != nullptr ? *own : reference::commentFor(name, *entity.binding),
                         entity.binding->variable == nullptr);
}

std::optional<Description> describeKeyword(const Dialect &language, std::string_view name) {
  if (language.keywordNames == nullptr || std::ranges::count(language.keywordNames(), name) == 0)
    return std::nullopt;
  const reference::Comment *comment = reference::findComment(language, name);
  return comment != nullptr ? describeBuiltIn(*comment, true)
                            : Description{Sort::Syntax, {std::string(name)}};
}

json::Value toMarkup(const Workspace &workspace, llvm::StringRef capability,
                     std::span<const std::string> usages, const std::string &text) {
  const bool isMarkdown = listsWord(workspace.capabilities, capability, "markdown");
  std::string code = llvm::join(usages, "\n");
  if (isMarkdown && !code.empty())
    code = "```scheme\n" + code + "\n```";
  const std::string whole =
      code + "\n\n" + (isMarkdown ? escapeMarkdown(text) : reference::withoutMarkdown(text));
  return json::Object{{"kind", isMarkdown ? "markdown" : "plaintext"},
                      {"value", jsonText(llvm::StringRef(whole).trim())}};
}

} // namespace lispc::lsp
