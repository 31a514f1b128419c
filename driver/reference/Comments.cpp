#include "driver/reference/Comments.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Regex.h>

namespace lispc::reference {
namespace {

using llvm::StringRef;

/// The length of the list that starts the text.
size_t lengthOfList(StringRef text) {
  size_t depth = 0;
  for (size_t index = 0; index < text.size(); ++index) {
    depth += text[index] == '(' ? 1 : 0;
    if (text[index] == ')' && --depth == 0)
      return index + 1;
  }
  return text.size();
}

StringRef nameIn(StringRef usage) {
  return usage.ltrim('(').take_until([](char byte) { return byte == ')' || llvm::isSpace(byte); });
}

/// `name` or `(name parameter rest ...)`, from the next definition in the source.
std::string usageOfDefinition(StringRef source) {
  const StringRef head = source.substr(source.find("define")).split(' ').second;
  if (!head.starts_with("("))
    return nameIn(head).str();
  llvm::SmallVector<StringRef> words;
  llvm::SplitString(head.slice(1, lengthOfList(head) - 1), words);
  if (auto *dot = llvm::find(words, "."); dot != words.end()) {
    words.erase(dot);
    words.emplace_back("...");
  }
  return "(" + llvm::join(words, " ") + ")";
}

Comment parseComment(StringRef text, StringRef followingSource) {
  Comment comment;
  if (const auto [name, rest] = text.split("`: "); !rest.empty() && name.rfind('`') == 0) {
    comment.usages.emplace_back(name.drop_front());
    text = rest;
  }
  for (; text.starts_with("("); text = text.drop_front(lengthOfList(text)).ltrim())
    comment.usages.emplace_back(text.take_front(lengthOfList(text)));
  if (comment.usages.empty())
    comment.usages.push_back(usageOfDefinition(followingSource));
  comment.name = nameIn(comment.usages[0]);
  comment.text = text;
  return comment;
}

/// Removes the next line from the source, if it has the marker and then the indentation.
std::optional<StringRef> takeMarkedLine(StringRef &source, StringRef indentation) {
  auto [line, rest] = source.split('\n');
  line = line.ltrim();
  if (!(line.consume_front(";;> ") || line.consume_front("//> ")) ||
      !line.consume_front(indentation))
    return std::nullopt;
  source = rest;
  return line;
}

} // namespace

std::vector<Comment> findComments(std::string_view source) {
  std::vector<Comment> comments;
  for (StringRef rest = source; !rest.empty();) {
    const std::optional<StringRef> first = takeMarkedLine(rest, "");
    if (!first) {
      rest = rest.split('\n').second;
      continue;
    }
    std::string text = first->str();
    while (const std::optional<StringRef> more = takeMarkedLine(rest, "  "))
      text.append(" ").append(*more);
    comments.push_back(parseComment(text, rest));
  }
  return comments;
}

std::string findOpeningComment(std::string_view source) {
  std::string text;
  for (StringRef line : llvm::split(source, '\n')) {
    if (!line.consume_front(";;;"))
      break;
    text.append(line.ltrim()).append("\n");
  }
  return text;
}

std::string withoutLinks(std::string text) {
  static const llvm::Regex link(R"(\[([^]]*)\]\([^)]*\))");
  while (link.match(text))
    text = link.sub("\\1", text);
  return text;
}

std::string withoutMarkdown(const std::string &markdown) {
  const std::string text = withoutLinks(markdown);
  static const llvm::Regex code("`` (.*) ``|`([^`]*)`");
  std::string plain;
  llvm::StringRef rest = text;
  for (llvm::SmallVector<llvm::StringRef> parts; code.match(rest, &parts);) {
    plain.append(rest.begin(), parts[0].begin()).append(parts[1]).append(parts[2]);
    rest = rest.drop_front(parts[0].end() - rest.begin());
  }
  return plain.append(rest);
}

} // namespace lispc::reference
