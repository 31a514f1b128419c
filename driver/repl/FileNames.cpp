#include "driver/repl/FileNames.h"

#include "driver/io/Environment.h"
#include "frontend/source/Files.h"

#include <filesystem>

namespace lispc::repl {

std::string pathNamedBy(std::string_view operand) {
  if (std::string path(operand); isRegularFile(path))
    return path;
  std::string path;
  if (operand.starts_with("~/")) {
    path = environmentVariable("HOME");
    operand.remove_prefix(1);
  }
  char quote = 0;
  for (size_t index = 0; index < operand.size(); ++index) {
    const char next = operand[index];
    if (next == '\\' && quote != '\'' && index + 1 < operand.size())
      path += operand[++index];
    else if (next == quote || (quote == 0 && (next == '"' || next == '\'')))
      quote = quote == 0 ? next : '\0';
    else
      path += next;
  }
  return path;
}

std::vector<std::string> endingsOf(const std::string &path) {
  const std::string folder = folderOf(path);
  const std::string start = path.substr(folder.size());
  std::vector<std::string> endings;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder + ".", error), end; entry != end;
       entry.increment(error))
    if (const std::string name = entry->path().filename(); name.starts_with(start))
      endings.push_back(name.substr(start.size()) + (entry->is_directory(error) ? "/" : ""));
  return endings;
}

std::string escapePath(std::string_view text) {
  std::string escaped;
  for (const char next : text)
    escaped.append(next == '\\' || next == '"' || next == '\'' ? 1 : 0, '\\').push_back(next);
  return escaped;
}

} // namespace lispc::repl
