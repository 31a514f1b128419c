// The line of documentation that stands at the definition of each built-in name.
//
// It is a comment that starts with `;;>`, or with `//>` in C++. If it runs on, the next lines are
// indented by two more spaces. It opens with the ways to use the name, or with the name alone:
//
//   ;;> (string-join strings [separator]) One string, with the separator between the parts.
//   //> `else`: The test of the last clause.
//
// Both may be left out above a plain `define`, whose head then shows the use.
#pragma once

#include <string>
#include <vector>

namespace lispc::reference {

struct Comment {
  std::string name;
  std::vector<std::string> usages;
  /// In Markdown.
  std::string text;
};

std::vector<Comment> findComments(std::string_view source);

/// The `;;;` lines that open a file, as paragraphs of Markdown.
std::string findOpeningComment(std::string_view source);

/// Each link gives way to its text.
std::string withoutLinks(std::string text);
std::string withoutMarkdown(const std::string &markdown);

} // namespace lispc::reference
