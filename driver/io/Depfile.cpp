#include "driver/io/Depfile.h"

#include "driver/io/DriverError.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

namespace lispc {
namespace {

std::string unquote(llvm::StringRef text) {
  std::string path;
  for (; !text.empty(); text = text.drop_front()) {
    const size_t backslashes = text.find_first_not_of('\\');
    if (text.substr(backslashes).starts_with(" ")) {
      path.append(backslashes / 2, '\\');
      text = text.drop_front(backslashes);
    } else if (text.starts_with("\\#") || text.starts_with("$$")) {
      text = text.drop_front();
    }
    path += text.front();
  }
  return path;
}

} // namespace

std::string quoteForMake(const std::string &path) {
  if (path.find_first_of("\n\r\t") != std::string::npos)
    throw DriverError{"a depfile cannot name '" + path + "', which has a tab or a line end"};
  std::string text;
  size_t backslashes = 0;
  for (const char character : path) {
    // Backslashes stand for themselves, except directly before an escaped character.
    if (character == ' ' || character == '#' || character == ':')
      text.append(backslashes + 1, '\\');
    else if (character == '$')
      text += '$';
    text += character;
    backslashes = character == '\\' ? backslashes + 1 : 0;
  }
  return text;
}

std::string formatDepfile(std::span<const std::string> targets,
                          std::span<const std::string> dependencies, bool hasEmptyRules) {
  std::string text = llvm::join(targets, " ") + ":";
  std::string emptyRules;
  for (const std::string &dependency : dependencies) {
    text += " \\\n  " + quoteForMake(dependency);
    emptyRules += quoteForMake(dependency) + ":\n";
  }
  return text + "\n" + (hasEmptyRules ? emptyRules : "");
}

std::vector<std::string> readDependencies(std::string_view depfile) {
  const llvm::StringRef rule = llvm::StringRef(depfile).split("\n\n").first.rtrim('\n');
  std::vector<std::string> paths;
  for (const llvm::StringRef line : llvm::drop_begin(llvm::split(rule, " \\\n ")))
    paths.push_back(unquote(line));
  return paths;
}

} // namespace lispc
